import type { IncomingHttpHeaders, IncomingMessage, ServerResponse } from "node:http";
import type { HeaderList, ReadHeader } from "../http/headers.ts";

/** Express adds `originalUrl`. A body parser adds `body`, and Firebase keeps the bytes as `rawBody`. */
export type NodeRequest = IncomingMessage & { originalUrl?: string; body?: unknown; rawBody?: Uint8Array };

/** One request on a Node server. */
export interface Visit {
  req: NodeRequest;
  res: ServerResponse;
  url: URL;
  /** The method and the headers as the visitor sent them, whatever becomes of `req`. */
  method: string;
  asked: ReadHeader;
  report(error: unknown): void;
}

/** Nothing, if no URL can be made of the request. */
export function urlOf(req: NodeRequest, trustProxy: boolean): URL | undefined {
  const forwarded = (name: string): string | undefined =>
    trustProxy ? req.headers[`x-forwarded-${name}`]?.toString().split(",")[0]?.trim() : undefined;
  const host = forwarded("host") ?? `${req.headers.host ?? req.headers[":authority"] ?? "localhost"}`;
  const protocol = forwarded("proto") === "https" || "encrypted" in req.socket ? "https" : "http";
  const path = req.originalUrl ?? req.url ?? "/";
  if (!path.startsWith("/") || /[/\\?#@]/.test(host) || !host) return;
  try {
    return new URL(`${protocol}://${host}${path}`);
  } catch {
    return;
  }
}

export function toHeaders(given: IncomingHttpHeaders): Headers {
  const headers = new Headers();
  for (const [name, values] of Object.entries(given)) {
    // HTTP/2 lists its pseudo-headers among the others.
    if (!name.startsWith(":")) for (const value of [values ?? []].flat()) headers.append(name, value);
  }
  return headers;
}

/** A web request has no body here, and cannot have a method such as TRACE. */
export const toRequest = ({ req, url, method }: Visit): Request =>
  new Request(url, {
    method: /^(CONNECT|TRAC[EK])$/.test(method) ? "GET" : method,
    headers: toHeaders(req.headers),
  });

export const headersOf = (res: ServerResponse): HeaderList => ({
  get: (name) => res.getHeader(name)?.toString(),
  set: (name, value) => void res.setHeader(name, value),
  delete: (name) => res.removeHeader(name),
});

/** Cookies are added to those that earlier middleware has set. */
export function setHeaders(res: ServerResponse, headers: Headers): void {
  for (const [name, value] of headers) {
    if (name === "set-cookie") res.setHeader(name, [res.getHeader(name) ?? [], value].flat().map(String));
    else res.setHeader(name, value);
  }
}

export function answerPlainly(res: ServerResponse, status: number, text: string): void {
  res.writeHead(status, { "content-type": "text/plain; charset=utf-8" });
  res.end(text);
}
