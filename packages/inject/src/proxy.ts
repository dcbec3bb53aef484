import { asOurOwn, expectOrigin, failureOf, ORIGIN_TIMEOUT, toOriginHeaders } from "./http/forwarding.ts";
import { createReporter, type OnError } from "./report.ts";

/**
 * A `next` that fetches every request from one origin, and from nowhere else. `timeout` is the milliseconds that
 * the origin may take over the headers of a request with no body.
 */
export function proxy(
  origin: string,
  onError?: OnError,
  timeout = ORIGIN_TIMEOUT,
): (request: Request) => Promise<Response> {
  const report = createReporter(onError);
  const home = expectOrigin(origin, timeout);

  return async (request) => {
    const { method, body } = request;
    const url = new URL(request.url);
    // Setting the parts, instead of resolving the path, keeps `//elsewhere` a path.
    const target = Object.assign(new URL(home), { pathname: url.pathname, search: url.search });
    const headers = toOriginHeaders(request.headers, url);
    // `fetch` then asks only for the codings that it can undo.
    headers.delete("accept-encoding");

    const late = new AbortController();
    const giveUp = (): void => late.abort(new DOMException("No answer", "TimeoutError"));
    const timer = body ? undefined : setTimeout(giveUp, timeout);
    try {
      const signal = AbortSignal.any([request.signal, late.signal]);
      const init = { method, headers, body, signal, redirect: "manual", duplex: "half" } as const;
      return asDecoded(await fetch(target, init), target, url);
    } catch (cause) {
      const { status, text, error } = failureOf(cause, home);
      if (!request.signal.aborted) report(error, request);
      return new Response(text, { status });
    } finally {
      clearTimeout(timer);
    }
  };
}

function asDecoded(response: Response, target: URL, visited: URL): Response {
  const headers = asOurOwn(response.headers, target, visited);
  if (/^(gzip|deflate|br)$/i.test(headers.get("content-encoding") ?? "")) {
    for (const name of ["content-encoding", "content-length"]) headers.delete(name);
  }
  return new Response(response.body, { status: response.status, statusText: response.statusText, headers });
}
