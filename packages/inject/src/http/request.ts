import { isPageType, type ReadHeader } from "./headers.ts";

const ASSET_PATH =
  /\.(avif|bmp|css|csv|eot|gif|gz|ico|jpe?g|json|jsx|m4a|map|[cm]?js|mov|mp[34]|og[gv]|otf|pdf|png|svg|tsx?|ttf|txt|wasm|wav|web[mp]|webmanifest|woff2?|xml|zip)$/i;
const ASSET_DESTINATION = /^(audio|font|image|manifest|script|style|track|video|\w*worker)$/;

/** With these an app may answer with part of a page, or none of it. */
export const PARTIAL_HEADERS = [
  "range",
  "if-range",
  "if-match",
  "if-none-match",
  "if-modified-since",
  "if-unmodified-since",
];

export const isAssetPath = (pathname: string): boolean => ASSET_PATH.test(pathname);

export const asksForHtml = (asked: ReadHeader): boolean => !!asked("accept")?.includes("text/html");

/** Whether the answer may be a page, as far as the method and the headers tell. */
export const mayBePage = (method: string, asked: ReadHeader): boolean =>
  (method === "GET" || method === "HEAD") &&
  !/websocket/i.test(asked("upgrade") ?? "") &&
  !ASSET_DESTINATION.test(asked("sec-fetch-dest") ?? "");

/** Whether an answer may stand for a page that it does not hold in full, so that a plain GET has to tell. */
export function mayHidePage(method: string, asked: ReadHeader, status: number, header: ReadHeader): boolean {
  if (status === 200) return method === "HEAD" && isPageType(header);
  if (status === 206) return isPageType(header);
  // Pages carry our ETag, so one that the app recognises is an asset's, or is from before the injector.
  if (status === 304) return !asked("if-none-match") || asksForHtml(asked);
  return status === 412 || status === 416;
}

/** A plain GET for the whole page. */
export function toWholePageRequest(request: Request): Request {
  const headers = new Headers(request.headers);
  for (const name of PARTIAL_HEADERS) headers.delete(name);
  try {
    // For a `next` that ignores its argument and uses the original.
    for (const name of PARTIAL_HEADERS) request.headers.delete(name);
  } catch {
    // Workers make them read-only.
  }
  return new Request(request, { method: "GET", headers });
}
