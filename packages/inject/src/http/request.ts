const ASSET_PATH =
  /\.(avif|bmp|css|csv|eot|gif|gz|ico|jpe?g|json|jsx|m4a|map|[cm]?js|mov|mp[34]|og[gv]|otf|pdf|png|svg|tsx?|ttf|txt|wasm|wav|web[mp]|webmanifest|woff2?|xml|zip)$/i;
const ASSET_DESTINATION = /^(audio|font|image|manifest|script|style|track|video|\w*worker)$/;

/** With these the app could answer with part of the page, or none of it, and we need the whole. */
export const PARTIAL_HEADERS = [
  "range",
  "if-range",
  "if-match",
  "if-none-match",
  "if-modified-since",
  "if-unmodified-since",
];

export const isAssetPath = (pathname: string): boolean => ASSET_PATH.test(pathname);

/** Whether the answer may be a page, as far as the request alone tells. */
export const mayBePage = ({ method, headers }: Request, url: URL): boolean =>
  (method === "GET" || method === "HEAD") &&
  !headers.has("upgrade") &&
  !ASSET_DESTINATION.test(headers.get("sec-fetch-dest") ?? "") &&
  // A path such as /packages/chart.js is a page when the visitor asks for one.
  (!isAssetPath(url.pathname) || (!headers.has("range") && !!headers.get("accept")?.includes("text/html")));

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
