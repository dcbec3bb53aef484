import type { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { type Dispatcher, Pool } from "undici";
import { asOurOwn, expectOrigin, failureOf, ORIGIN_TIMEOUT, toOriginHeaders } from "../http/forwarding.ts";
import { codingOf, isPage, isPageType, type ReadHeader } from "../http/headers.ts";
import { mayHidePage, PARTIAL_HEADERS } from "../http/request.ts";
import type { Injector } from "../injector.ts";
import type { RouteMatch } from "../routes.ts";
import { CODINGS } from "./codings.ts";
import { createPageSink, type Outlet } from "./page-sink.ts";
import { bodyToForward } from "./request-body.ts";
import { answerPlainly, setHeaders, toHeaders, type Visit } from "./visit.ts";

type Answer = Dispatcher.ResponseData;

const headerIn =
  ({ headers }: Answer): ReadHeader =>
  (name) =>
    headers[name]?.toString();

/** undici reads header values as UTF-8, and Node writes a byte for each character. */
function asSent(headers: Answer["headers"]): Answer["headers"] {
  const toBytes = (value: string): string => Buffer.from(value).toString("latin1");
  // It has turned this one back itself.
  const isDone = (name: string): boolean => name === "content-disposition" && "content-length" in headers;
  return Object.fromEntries(
    Object.entries(headers).map(([name, value]) => [
      name,
      isDone(name) ? value : [value ?? []].flat().map(toBytes),
    ]),
  );
}

const discard = ({ body }: Answer): void => void body.on("error", () => {}).destroy();

/** Passes bytes to and from one origin as they are, and decodes only a page that it rewrites. */
export function serveOrigin(
  origin: string,
  injector: Injector,
  timeout = ORIGIN_TIMEOUT,
): (visit: Visit, route: RouteMatch | undefined) => Promise<void> {
  const target = expectOrigin(origin, timeout);
  // A body may pause for as long as it likes, as an event stream does.
  const pool = new Pool(target.origin, { headersTimeout: timeout, bodyTimeout: 0, connectTimeout: timeout });

  async function ask(visit: Visit, isRouted: boolean, signal: AbortSignal): Promise<Answer> {
    const { req, url, method, asked } = visit;
    const headers = toOriginHeaders(toHeaders(req.headers), url);
    if (req.socket.remoteAddress) headers.append("x-forwarded-for", req.socket.remoteAddress);
    const body = bodyToForward(req, headers) as Readable | undefined;
    const path = req.originalUrl ?? req.url ?? "/";
    const send = (verb: string, content?: Readable): Promise<Answer> =>
      pool.request({
        path,
        method: verb as Dispatcher.HttpMethod,
        headers: Object.fromEntries(headers),
        body: content,
        signal,
      });

    const first = await send(method, body);
    const coding = codingOf(headerIn(first));
    const isUnreadable =
      first.statusCode === 200 && isPageType(headerIn(first)) && !!coding && !CODINGS.has(coding);
    if (!isRouted || !(isUnreadable || mayHidePage(method, asked, first.statusCode, headerIn(first))))
      return first;

    // The first answer may fail while it waits, and is then of no use either way.
    first.body.on("error", () => {});
    for (const name of [...PARTIAL_HEADERS, "content-length"]) headers.delete(name);
    const codings = asked("accept-encoding")
      ?.split(",")
      .filter((given) => CODINGS.has(given.replace(/;.*/, "").trim()));
    headers.set("accept-encoding", codings?.join() || "identity");
    const second = await send("GET");
    const isBetter = isPage(second.statusCode, headerIn(second));
    discard(isBetter ? first : second);
    return isBetter ? second : first;
  }

  async function relay(visit: Visit, route: RouteMatch | undefined, answer: Answer): Promise<void> {
    const { res, url } = visit;
    const { statusCode, body } = answer;
    const headers = asOurOwn(
      toHeaders(asSent(answer.headers)),
      new URL(url.pathname.replace(/^\/+/, "/"), target),
      url,
    );
    const isRouted = route && isPage(statusCode, headerIn(answer));
    setHeaders(res, headers);
    const sink = isRouted && createPageSink(injector, route, visit, statusCode, res as Outlet);
    if (!sink) {
      res.writeHead(statusCode);
      if (!headers.has("content-length")) res.flushHeaders();
      return pipeline(body, res);
    }
    const stalled = new DOMException("The page stopped inside its head", "TimeoutError");
    const timer = setTimeout(() => res.headersSent || body.destroy(stalled), timeout);
    await pipeline(body, sink).finally(() => clearTimeout(timer));
  }

  return async (visit, route) => {
    const { res } = visit;
    const ownHeaders = res.getHeaders();
    const left = new AbortController();
    res.once("close", () => left.abort());
    try {
      await relay(visit, route, await ask(visit, !!route, left.signal));
    } catch (cause) {
      if (left.signal.aborted || res.writableEnded) return;
      const { status, text, error } = failureOf(cause, target);
      visit.report(error);
      if (res.headersSent) return void res.destroy();
      for (const name of res.getHeaderNames()) if (!(name in ownHeaders)) res.removeHeader(name);
      answerPlainly(res, status, text);
    }
  };
}
