import type { IncomingMessage, ServerResponse } from "node:http";
import { PARTIAL_HEADERS } from "../http/request.ts";
import { type InjectOptions, inject } from "../inject.ts";
import { proxy } from "../proxy.ts";
import { createReporter } from "../report.ts";
import { toRequest } from "./convert.ts";
import { Exchange } from "./exchange.ts";
import { serveApp } from "./static.ts";

export interface NodeOptions extends InjectOptions {
  /** A built app to serve, with history fallback. */
  root?: string;
  /** A site to stand in front of. With neither this nor `root`, the next middleware gives the page. */
  origin?: string;
  /** Takes the host and protocol from X-Forwarded-Host and X-Forwarded-Proto. Only behind a proxy that sets them. */
  trustProxy?: boolean;
}

export type NodeHandler = (
  req: IncomingMessage,
  res: ServerResponse,
  next?: (error?: unknown) => void,
) => Promise<void>;

/** A handler for node:http and Firebase's `onRequest`, and a middleware for Express and Connect. */
export function createHandler({ root, origin, trustProxy = false, ...options }: NodeOptions): NodeHandler {
  if (root && origin) throw new TypeError("Give createHandler() a root or an origin, not both");
  const handle = inject(options);
  const report = createReporter(options.onError);
  const serveFiles = root ? serveApp(root) : undefined;
  const fetchOrigin = origin ? proxy(origin, options.onError) : undefined;

  return async (req, res, next = (error) => answerPlainly(res, error)) => {
    const runApp = (): void => (serveFiles ? serveFiles(req, res, next) : next());
    const left = new AbortController();
    res.once("close", () => res.writableFinished || left.abort());
    const request = toRequest(req, trustProxy, !!fetchOrigin, left.signal);
    if (!request) return fetchOrigin ? void res.writeHead(400).end("Bad request") : runApp();

    const exchange = new Exchange(res);
    // Stands for a response that the app writes itself, with nothing of ours in between.
    const untouched = new Response();
    async function askApp(asked: Request): Promise<Response> {
      if (asked === request) return untouched;
      const { method } = req;
      req.method = asked.method;
      for (const name of PARTIAL_HEADERS) delete req.headers[name];
      return exchange.capture(runApp).finally(() => (req.method = method));
    }

    try {
      const response = await handle(request, fetchOrigin ?? askApp);
      if (response === untouched) runApp();
      else await exchange.send(response);
    } catch (error) {
      // The page itself broke off, so there is nothing whole to send.
      res.destroy();
      if (!left.signal.aborted) report(error, request);
    }
  };
}

function answerPlainly(res: ServerResponse, error: unknown): void {
  const status = error ? ((error as { status?: number }).status ?? 500) : 404;
  res
    .writeHead(status, { "content-type": "text/plain; charset=utf-8" })
    .end(status === 404 ? "Not found" : `Error ${status}`);
}
