import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { decodeText } from "@masthead/core/adapter/server";
import { XMLParser } from "fast-xml-parser";
import { messageOf } from "../terminal.ts";
import { download, isUrl } from "./download.ts";
import { basesOf, fileAt, findBase, isFolder, pageFileAt } from "./folder.ts";
import { readRobots } from "./robots.ts";
import type { Target } from "./target.ts";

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

function unzip(bytes: Uint8Array): Uint8Array {
  try {
    return gunzipSync(bytes, { maxOutputLength: MAX_SITEMAP_BYTES });
  } catch (error) {
    if ((error as { code?: string }).code !== "ERR_BUFFER_TOO_LARGE") throw error;
    throw new Error(
      "Unpacked, it is larger than the 50 MiB that a sitemap may have. Split it, and list the parts in an index",
    );
  }
}

export function parseSitemap(bytes: Uint8Array): { isIndex: boolean; urls: string[] } {
  const isZipped = bytes[0] === 0x1f && bytes[1] === 0x8b;
  const xml = isZipped ? unzip(bytes) : bytes;
  const { urlset, sitemapindex }: { urlset?: { url?: Listed }; sitemapindex?: { sitemap?: Listed } } =
    parser.parse(decodeText(xml));
  const urls = (urlset?.url ?? sitemapindex?.sitemap ?? []).map(({ loc }) => `${loc}`.trim());
  return { isIndex: sitemapindex !== undefined, urls };
}

async function loadSitemap(source: string, seconds: number): Promise<ReturnType<typeof parseSitemap>> {
  const sitemap = parseSitemap((await download(source, { seconds, limit: MAX_SITEMAP_BYTES })).bytes);
  if (!sitemap.urls.length) throw new Error("It is no sitemap, or it lists no page");
  return sitemap;
}

/** The pages in a sitemap, or in that of the site at an address or in a folder. */
export async function readSitemap(source: string, seconds: number): Promise<Target[]> {
  if (!isUrl(source) && isFolder(source)) return readFolderSitemap(source, seconds);
  const isSite = isUrl(source) && URL.canParse(source) && !/\.(xml|gz)$/i.test(new URL(source).pathname);
  // A local server's sitemap lists the deployed addresses, and it is the local pages that are to be checked.
  const rebase = (url: string): string => {
    const { pathname, search } = new URL(url);
    return isUrl(source) ? new URL(source).origin + pathname + search : url;
  };
  const first = isSite ? (await findSitemaps(new URL(source), seconds)).map(rebase) : [source];
  const entries = await follow(first, rebase, seconds);
  return entries.map((entry) => (entry.listedAs ? { ...entry, source: rebase(entry.listedAs) } : entry));
}

async function readFolderSitemap(root: string, seconds: number): Promise<Target[]> {
  function toFile(url: string): string {
    const { pathname } = new URL(url);
    const found = basesOf(pathname).map((base) => fileAt(root, pathname.slice(base.length)));
    return found.find(Boolean) ?? join(root, pathname);
  }
  const { sitemaps } = await readRobots(root, seconds);
  const entries = await follow(
    sitemaps.length ? sitemaps.map(toFile) : [join(root, "sitemap.xml")],
    toFile,
    seconds,
  );
  const base = findBase(
    root,
    entries.slice(0, 50).flatMap(({ listedAs }) => (listedAs ? new URL(listedAs).pathname : [])),
  );

  return entries.map((entry) => {
    if (!entry.listedAs) return entry;
    const file = pageFileAt(root, new URL(entry.listedAs).pathname.slice(base.length));
    return file
      ? { ...entry, source: file, root }
      : { ...entry, problem: `The sitemap lists it, but ${root} has no file for it` };
  });
}

/** Reads these sitemaps and those that they list. `locate` tells where to read one that an index names. */
async function follow(first: string[], locate: (url: string) => string, seconds: number): Promise<Target[]> {
  const sitemaps = new Set(first);
  const entries: Target[] = [];
  for (const sitemap of sitemaps) {
    try {
      const { isIndex, urls } = await loadSitemap(sitemap, seconds);
      for (const url of urls) {
        if (!isUrl(url) || !URL.canParse(url))
          entries.push({ source: sitemap, problem: `It lists "${url}", which is no absolute URL` });
        else if (!isIndex) entries.push({ source: url, listedAs: url });
        else if (sitemaps.size < MAX_SITEMAPS) sitemaps.add(locate(url));
        else throw new Error(`It lists more than the limit of ${MAX_SITEMAPS} sitemaps`);
      }
    } catch (error) {
      entries.push({ source: sitemap, problem: messageOf(error) });
    }
  }
  return entries;
}

/** A site under a path may have a sitemap of its own. Otherwise it is the host's. */
async function findSitemaps(site: URL, seconds: number): Promise<string[]> {
  if (site.pathname !== "/") {
    const folder = site.origin + site.pathname.replace(/\/?$/, "/");
    const own = `${folder}sitemap.xml`;
    if (await loadSitemap(own, seconds).catch(() => false)) return [own];
    const { sitemaps } = await readRobots(folder, seconds);
    if (sitemaps.length) return sitemaps;
  }
  const { sitemaps } = await readRobots(site.origin, seconds);
  return sitemaps.length ? sitemaps : [`${site.origin}/sitemap.xml`];
}
