/** The untouched index.html, for paths without a file of their own once index.html holds the home page's tags. */
export const FALLBACK_FILE = "200.html";

/** The file from which a static host serves a path. */
export function toPageFile(path: string): string {
  const refuse = (reason: string): never => {
    throw new TypeError(`Cannot write a page for ${JSON.stringify(path)}: ${reason}`);
  };
  if (typeof path !== "string" || !path.startsWith("/")) refuse('a path starts with "/"');
  if (/[?#]/.test(path)) refuse("a static host ignores the query and the fragment");

  const names = path
    .split("/")
    .filter(Boolean)
    .map((name) => {
      try {
        return decodeURIComponent(name);
      } catch {
        return refuse("its percent-encoding is malformed");
      }
    });
  if (names.some((name) => /^\.\.?$|[/\\\0]/.test(name))) refuse("it would leave its folder");
  return (/\.html?$/i.test(path) ? names : [...names, "index.html"]).join("/");
}
