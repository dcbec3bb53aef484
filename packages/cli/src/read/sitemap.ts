import { gunzipSync } from "node:zlib";
import { decodeText } from "@masthead/core/adapter/server";
import { XMLParser } from "fast-xml-parser";
import { messageOf } from "../terminal.ts";
import { download, isUrl } from "./download.ts";
import type { Target } from "./targets.ts";

const MAX_SITEMAP_BYTES = 50 * 2 ** 20;
const MAX_SITEMAPS = 1000;

type Listed = { loc?: unknown }[];

const parser = new XMLParser({
  removeNSPrefix: true,
  parseTagValue: false,
  htmlEntities: true,
  transformTagName: (name) => name.toLowerCase(),
  isArray: (name) => name === "url" || name === "sitemap",
});

/** The pages in a sitemap, or in that of the site at an address. */
export async function readSitemap(source: string, seconds: number): Promise<Target[]> {
  const isSite = isUrl(source) && URL.canParse(source) && !/\.(xml|gz)$/i.test(new URL(source).pathname);
  // A local server's sitemap lists the deployed addresses, and it is the local pages that are to be checked.
  const rebase = (url: string): string => {
    const { pathname, search } = new URL(url);
    return isUrl(source) ? new URL(source).origin + pathname + search : url;
  };
  const sitemaps = new Set(isSite ? (await findSitemaps(source, seconds)).map(rebase) : [source]);
  const targets: Target[] = [];

  for (const sitemap of sitemaps) {
    try {
      const { bytes } = await download(sitemap, { seconds, limit: MAX_SITEMAP_BYTES });
      const xml =
        bytes[0] === 0x1f && bytes[1] === 0x8b
          ? gunzipSync(bytes, { maxOutputLength: MAX_SITEMAP_BYTES })
          : bytes;
      const { urlset, sitemapindex }: { urlset?: { url?: Listed }; sitemapindex?: { sitemap?: Listed } } =
        parser.parse(decodeText(xml));
      const listed = (urlset?.url ?? sitemapindex?.sitemap ?? []).map(({ loc }) => `${loc}`.trim());
      if (!listed.length) throw new Error("It is no sitemap, or it lists no page");

      for (const url of listed) {
        if (!isUrl(url) || !URL.canParse(url))
          targets.push({ source: sitemap, problem: `It lists "${url}", which is no absolute URL` });
        else if (urlset) targets.push({ source: rebase(url) });
        else if (sitemaps.size < MAX_SITEMAPS) sitemaps.add(rebase(url));
        else throw new Error(`It lists more than the limit of ${MAX_SITEMAPS} sitemaps`);
      }
    } catch (error) {
      targets.push({ source: sitemap, problem: messageOf(error) });
    }
  }
  return targets;
}

async function findSitemaps(site: string, seconds: number): Promise<string[]> {
  const robots = await download(new URL("/robots.txt", site).href, { seconds, limit: 2 ** 20 }).catch(
    () => undefined,
  );
  const named = [
    ...decodeText(robots?.bytes ?? new Uint8Array()).matchAll(/^sitemap:\s*(https?:\S+)/gim),
  ].map(([, url]) => `${url}`);
  const valid = named.filter((url) => URL.canParse(url));
  return valid.length ? valid : [new URL("/sitemap.xml", site).href];
}
