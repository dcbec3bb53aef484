import { escapeHtml, expectKeys, expectShape, isRecord } from "@masthead/core/adapter";
import type { Handler } from "./handler.ts";
import { createReporter, type OnError } from "./report.ts";

export interface SitemapEntry {
  url: string;
  lastmod?: string | Date;
  /** The page in each language: `{ de: "/de/" }`. */
  alternates?: Readonly<Record<string, string>>;
}

type Entries = Iterable<string | SitemapEntry> | AsyncIterable<string | SitemapEntry>;

export interface SitemapOptions {
  /** Relative URLs are resolved against this. A handler falls back on the request's origin. */
  siteUrl?: string;
  /** A handler reads these for each request, so give it an array or a function. */
  urls: Entries | (() => Entries | Promise<Entries>);
  /** The rules of robots.txt, to which the sitemap's address is added. `false` leaves robots.txt alone. */
  robots?: string | false;
}

export interface SiteFile {
  name: string;
  text: string;
}

const MAX_URLS = 50_000;
// The protocol allows 50 MB. This leaves room for the wrapper.
const MAX_BYTES = 49_990_000;
const DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n';
const NAMESPACE = 'xmlns="http://www.sitemaps.org/schemas/sitemap/0.9"';

/** Yields robots.txt, the numbered parts if one file cannot hold all URLs, and last sitemap.xml. */
export async function* sitemapFiles({
  siteUrl,
  urls,
  robots = "User-agent: *\nAllow: /",
}: SitemapOptions): AsyncGenerator<SiteFile> {
  expectShape(URL.canParse(siteUrl ?? ""), "sitemap.siteUrl", "an absolute URL", siteUrl);
  const root = `${siteUrl}`.replace(/\/?$/, "/");
  const address = (url: string): string => escapeHtml(new URL(url, root).href);
  if (robots !== false)
    yield { name: "robots.txt", text: `${robots.trimEnd()}\n\nSitemap: ${new URL("sitemap.xml", root)}\n` };

  const parts: string[] = [];
  let [xml, count] = ["", 0];
  function finishPart(name: string): SiteFile {
    const text = `${DECLARATION}<urlset ${NAMESPACE} xmlns:xhtml="http://www.w3.org/1999/xhtml">\n${xml}</urlset>\n`;
    [xml, count] = ["", 0];
    parts.push(name);
    return { name, text };
  }

  for await (const entry of typeof urls === "function" ? await urls() : urls) {
    const element = toUrlElement(typeof entry === "string" ? { url: entry } : entry, address);
    // Addresses are percent-encoded, so a character is a byte.
    if (count === MAX_URLS || xml.length + element.length > MAX_BYTES)
      yield finishPart(`sitemap-${parts.length + 1}.xml`);
    xml += element;
    count++;
  }
  if (!parts.length) return yield finishPart("sitemap.xml");

  yield finishPart(`sitemap-${parts.length + 1}.xml`);
  const index = parts.map((name) => `<sitemap><loc>${address(name)}</loc></sitemap>\n`).join("");
  yield { name: "sitemap.xml", text: `${DECLARATION}<sitemapindex ${NAMESPACE}>\n${index}</sitemapindex>\n` };
}

function toUrlElement(entry: SitemapEntry, address: (url: string) => string): string {
  expectShape(isRecord(entry) && typeof entry.url === "string", "A sitemap entry", "a URL or { url }", entry);
  expectKeys({ ...entry }, ["url", "lastmod", "alternates"], "a sitemap entry");
  const { url, lastmod, alternates = {} } = entry;
  expectShape(!lastmod || !Number.isNaN(+new Date(lastmod)), `lastmod of ${url}`, "a date", `${lastmod}`);

  const day = typeof lastmod === "string" && /^\d{4}-\d\d-\d\d$/.test(lastmod) ? lastmod : undefined;
  const changed = lastmod ? `<lastmod>${day ?? new Date(lastmod).toISOString()}</lastmod>` : "";
  const links = Object.entries(alternates).map(
    ([language, href]) =>
      `<xhtml:link rel="alternate" hreflang="${escapeHtml(language)}" href="${address(href)}"/>`,
  );
  return `<url><loc>${address(url)}</loc>${changed}${links.join("")}</url>\n`;
}

/** Answers /sitemap.xml, its parts and /robots.txt. A failing source gives 503, so crawlers keep what they have. */
export function sitemap(options: SitemapOptions, onError?: OnError): Handler {
  const report = createReporter(onError);
  expectKeys({ ...options }, ["siteUrl", "urls", "robots"], "sitemap");
  const { urls } = options;
  const isRepeatable =
    typeof urls === "function" || (typeof urls === "object" && urls !== null && !("next" in urls));
  expectShape(isRepeatable, "sitemap.urls", "an array, or a function that returns the URLs anew", urls);

  return async (request, next) => {
    const { origin, pathname } = new URL(request.url);
    const wanted = pathname.slice(1);
    const isOurs =
      /^sitemap(-\d+)?\.xml$/.test(wanted) || (wanted === "robots.txt" && options.robots !== false);
    if (!isOurs || !/^(GET|HEAD)$/.test(request.method)) return next(request);
    try {
      for await (const { name, text } of sitemapFiles({ ...options, siteUrl: options.siteUrl ?? origin })) {
        if (name !== wanted) continue;
        const type = name.endsWith(".xml") ? "application/xml" : "text/plain";
        const headers = { "content-type": `${type}; charset=utf-8`, "cache-control": "public, max-age=3600" };
        return new Response(request.method === "HEAD" ? null : text, { headers });
      }
      return new Response("Not found", { status: 404 });
    } catch (error) {
      report(error, request);
      return new Response("The sitemap is unavailable", { status: 503, headers: { "retry-after": "600" } });
    }
  };
}
