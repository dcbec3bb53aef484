// What a proxy does to the headers that it passes on, and when its origin fails.
import { expectShape } from "@masthead/core/adapter";

/** Milliseconds for which an origin may keep silent before its headers, or inside a page's head. */
export const ORIGIN_TIMEOUT = 30_000;

const HOP_BY_HOP = [
  "connection",
  "http2-settings",
  "keep-alive",
  "proxy-authenticate",
  "proxy-authorization",
  "proxy-connection",
  "te",
  "trailer",
  "transfer-encoding",
  "upgrade",
];

export function expectOrigin(origin: string, timeout: number): URL {
  const isOrigin = /^https?:\/\/[^/?#@]+\/?$/.test(origin) && URL.canParse(origin);
  expectShape(isOrigin, "origin", "an http(s) URL with no path", origin);
  expectShape(Number.isFinite(timeout) && timeout > 0, "originTimeout", "a number of milliseconds", timeout);
  return new URL(origin);
}

function endToEnd(given: Headers): Headers {
  const headers = new Headers(given);
  for (const name of [...HOP_BY_HOP, ...(given.get("connection")?.match(/[\w-]+/g) ?? [])])
    headers.delete(name);
  return headers;
}

export function toOriginHeaders(given: Headers, visited: URL): Headers {
  const headers = endToEnd(given);
  for (const name of ["host", "expect"]) headers.delete(name);
  headers.set("x-forwarded-host", visited.host);
  headers.set("x-forwarded-proto", visited.protocol.slice(0, -1));
  return headers;
}

/** Points the origin's redirects and cookies at the address that the visitor used. */
export function asOurOwn(given: Headers, target: URL, visited: URL): Headers {
  const headers = endToEnd(given);
  const location = headers.get("location");
  const moved = location && URL.canParse(location, target.href) ? new URL(location, target) : undefined;
  if (moved?.origin === target.origin)
    headers.set("location", visited.origin + moved.pathname + moved.search + moved.hash);

  const isForVisited = (domain: string): boolean =>
    `.${visited.hostname}`.endsWith(`.${domain.trim().toLowerCase()}`);
  headers.delete("set-cookie");
  for (const cookie of given.getSetCookie()) {
    headers.append(
      "set-cookie",
      cookie.replace(/;\s*domain=\.?([^;]*)/i, (part, domain: string) => (isForVisited(domain) ? part : "")),
    );
  }
  return headers;
}

/** What the visitor and `onError` are told. */
export function failureOf(cause: unknown, { origin }: URL): { status: number; text: string; error: Error } {
  return /TimeoutError$/.test(`${(cause as Error | null)?.name}`)
    ? {
        status: 504,
        text: "The site's origin did not answer in time",
        error: new Error(`${origin} did not answer in time`, { cause }),
      }
    : {
        status: 502,
        text: "The site's origin cannot be reached",
        error: new Error(`Could not reach ${origin}`, { cause }),
      };
}
