import { expectShape } from "@masthead/core/adapter";
import { createReporter, type OnError } from "./report.ts";

const HOP_BY_HOP = [
  "connection",
  "keep-alive",
  "proxy-authenticate",
  "proxy-authorization",
  "te",
  "trailer",
  "transfer-encoding",
  "upgrade",
];

/** A `next` that fetches every request from one origin, and from nowhere else. */
export function proxy(origin: string, onError?: OnError): (request: Request) => Promise<Response> {
  const report = createReporter(onError);
  const isOrigin = /^https?:\/\/[^/?#@]+\/?$/.test(origin) && URL.canParse(origin);
  expectShape(isOrigin, "origin", "an http(s) URL with no path", origin);

  return async (request) => {
    const url = new URL(request.url);
    // Setting the parts, instead of resolving the path, keeps `//elsewhere` a path.
    const target = Object.assign(new URL(origin), { pathname: url.pathname, search: url.search });
    const headers = endToEnd(request.headers);
    // `fetch` then asks only for the codings that it can undo.
    for (const name of ["host", "accept-encoding", "expect"]) headers.delete(name);
    headers.set("x-forwarded-host", url.host);
    headers.set("x-forwarded-proto", url.protocol.slice(0, -1));

    try {
      const { method, body, signal } = request;
      const init = { method, headers, body, signal, redirect: "manual", duplex: "half" } as const;
      return asOurOwn(await fetch(target, init), target, url);
    } catch (cause) {
      if (!request.signal.aborted) report(new Error(`Could not reach ${target.origin}`, { cause }), request);
      return new Response("The site's origin cannot be reached", { status: 502 });
    }
  };
}

function endToEnd(given: Headers): Headers {
  const headers = new Headers(given);
  for (const name of [...HOP_BY_HOP, ...(given.get("connection")?.match(/[\w-]+/g) ?? [])])
    headers.delete(name);
  return headers;
}

/** Points the origin's redirects and cookies at the address that the visitor used. */
function asOurOwn(response: Response, target: URL, visited: URL): Response {
  const headers = endToEnd(response.headers);
  if (/^(gzip|deflate|br)$/i.test(headers.get("content-encoding") ?? "")) {
    for (const name of ["content-encoding", "content-length"]) headers.delete(name);
  }

  const location = headers.get("location");
  const moved = location && URL.canParse(location, target.href) ? new URL(location, target) : undefined;
  if (moved?.origin === target.origin)
    headers.set("location", visited.origin + moved.pathname + moved.search + moved.hash);

  headers.delete("set-cookie");
  for (const cookie of response.headers.getSetCookie()) {
    const isForVisited = (domain: string): boolean =>
      `.${visited.hostname}`.endsWith(`.${domain.trim().toLowerCase()}`);
    headers.append(
      "set-cookie",
      cookie.replace(/;\s*domain=\.?([^;]*)/i, (part, domain: string) => (isForVisited(domain) ? part : "")),
    );
  }
  return new Response(response.body, { status: response.status, statusText: response.statusText, headers });
}
