import type { IncomingMessage, OutgoingHttpHeaders } from "node:http";
import { Readable } from "node:stream";

/** Express adds `originalUrl`. Firebase reads the body first, and keeps it as `rawBody`. */
export type NodeRequest = IncomingMessage & { originalUrl?: string; rawBody?: Uint8Array<ArrayBuffer> };

export function toHeaders(given: OutgoingHttpHeaders): Headers {
  const headers = new Headers();
  for (const [name, values] of Object.entries(given)) {
    // HTTP/2 lists its pseudo-headers among the others.
    if (!name.startsWith(":")) for (const value of [values ?? []].flat()) headers.append(name, `${value}`);
  }
  return headers;
}

/** Nothing, if no URL can be made of the request. The body is left alone unless `withBody`. */
export function toRequest(
  req: NodeRequest,
  trustProxy: boolean,
  withBody: boolean,
  signal: AbortSignal,
): Request | undefined {
  const forwarded = (name: string): string | undefined =>
    trustProxy ? req.headers[`x-forwarded-${name}`]?.toString().split(",")[0]?.trim() : undefined;
  const host = forwarded("host") ?? `${req.headers.host ?? req.headers[":authority"] ?? "localhost"}`;
  const protocol = forwarded("proto") === "https" || "encrypted" in req.socket ? "https" : "http";
  const path = req.originalUrl ?? req.url ?? "/";
  if (!path.startsWith("/") || /[/\\?#@]/.test(host) || !host) return;

  const { method = "GET" } = req;
  const hasBody = withBody && method !== "GET" && method !== "HEAD";
  const body = hasBody ? (req.rawBody ?? (Readable.toWeb(req) as ReadableStream)) : undefined;
  try {
    return new Request(`${protocol}://${host}${path}`, {
      method,
      headers: toHeaders(req.headers),
      body,
      signal,
      duplex: "half",
    } as RequestInit);
  } catch {
    return;
  }
}
