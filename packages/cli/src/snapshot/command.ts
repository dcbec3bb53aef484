import { join } from "node:path";
import { readInput, resolve, serialize, type Tag } from "@masthead/core/adapter";
import { declaredEncoding } from "@masthead/core/adapter/server";
import { createTemplate, decodeHtml } from "@masthead/core/server";
import { sitemapFiles } from "@masthead/inject";
import { FALLBACK_FILE, isAssetPath, toPageFile } from "@masthead/inject/build";
import { createHandler } from "@masthead/inject/node";
import pLimit from "p-limit";
import { launchChromium } from "../browser.ts";
import { robotsOf } from "../check/rules/warnings.ts";
import { listen } from "../listen.ts";
import { isUrl } from "../read/download.ts";
import { parsePage } from "../read/page.ts";
import { messageOf, plural, printable, UsageError } from "../terminal.ts";
import { type App, type Capture, capture } from "./capture.ts";
import { readIfThere, readTemplate, SIGNATURE, writeAll } from "./files.ts";

interface SnapshotOptions {
  siteUrl: string;
  ready?: string;
  maxPages: number;
  concurrency: number;
  timeout: number;
}

type Route = Capture & { path: string; file: string };

const LOCAL_ADDRESS = /\/\/(localhost|127(\.\d+){3}|0\.0\.0\.0|\[::1\])(:\d+)?(?![\w.-])/gi;

export async function snapshot(dist: string, paths: string[], options: SnapshotOptions): Promise<void> {
  if (!isUrl(options.siteUrl) || !URL.canParse(options.siteUrl))
    throw new UsageError("--site-url must be like https://example.com");
  const site = new URL(options.siteUrl.replace(/\/?$/, "/"));
  const original = await readTemplate(dist);
  const source = decodeHtml(original);

  const browser = await launchChromium();
  const server = await listen(createHandler({ root: dist }));
  const app = {
    browser,
    site,
    filesUrl: server.url,
    template: source,
    seconds: options.timeout,
    readyFlag: options.ready,
  };
  const routes = await crawl(dist, paths, app, options).finally(async () => {
    await browser.close();
    server.close();
  });

  const template = createTemplate(source);
  // The pages are written in UTF-8, and have to say so.
  const charset =
    declaredEncoding(Buffer.from(source)) === "utf-8" ? [] : readInput({ meta: [{ charset: "utf-8" }] });
  const files = new Map<string, string | Uint8Array>([[FALLBACK_FILE, original]]);
  const urls: string[] = [];
  for (const { path, file, tags, url } of routes) {
    refuseLocalAddress(path, tags, site);
    const html = template.render(
      serialize([...resolve(charset), ...tags.filter(({ key }) => key !== charset[0]?.key)]),
    );
    files.set(file, html + SIGNATURE);
    const stayed =
      new URL(url).pathname.replace(/\/$/, "") === new URL(path, site).pathname.replace(/\/$/, "");
    if (stayed && !robotsOf(parsePage(html)).includes("noindex")) urls.push(path);
  }

  const robots = (await readIfThere(join(dist, "robots.txt"))) ? false : undefined;
  for await (const { name, text } of sitemapFiles({ siteUrl: site.href, urls: urls.sort(), robots }))
    files.set(name, text);
  await writeAll(dist, files);
  console.log(`Wrote ${plural(routes.length, "page")} and sitemap.xml to ${printable(dist)}`);
}

/** Goes wave by wave, in sorted order, so that two runs find the same pages. */
async function crawl(
  dist: string,
  given: string[],
  app: App,
  { maxPages, concurrency }: SnapshotOptions,
): Promise<Route[]> {
  const { site } = app;
  const limit = pLimit(concurrency);
  const seen = new Set<string>();
  const routes: Route[] = [];
  let wave = given.length
    ? given.map((path) => (path.startsWith(site.pathname) ? path : site.pathname.slice(0, -1) + path))
    : [site.pathname];

  while (wave.length) {
    const fresh: { path: string; file: string }[] = [];
    for (const path of wave.sort()) {
      const file = await fileFor(path, dist, site).catch((error: unknown) => {
        if (given.length) throw new UsageError(messageOf(error));
        if (!seen.has(path)) console.error(printable(`Skipped. ${messageOf(error)}`));
        seen.add(path);
      });
      if (file && !seen.has(file)) fresh.push({ path, file });
      if (file) seen.add(file);
    }
    if (routes.length + fresh.length > maxPages)
      throw new Error(`The app has more than ${maxPages} pages. Raise --max-pages, or list the paths`);

    const captured = await limit.map(fresh, async (route) => {
      try {
        return { ...route, ...(await capture(route.path, app)) };
      } catch (error) {
        limit.clearQueue();
        throw new Error(`${route.path}: ${messageOf(error).split("\n")[0]}. No file was changed`);
      }
    });
    routes.push(...captured);
    const links = given.length
      ? []
      : captured.flatMap(({ links }) => links.filter((link) => link.startsWith(site.href)));
    wave = [...new Set(links.map((link) => new URL(link).pathname))].filter((path) => !isAssetPath(path));
  }
  return routes;
}

async function fileFor(path: string, dist: string, site: URL): Promise<string> {
  const file = toPageFile(path.slice(site.pathname.length - 1));
  const existing = file === "index.html" ? undefined : await readIfThere(join(dist, file));
  if (existing && !`${existing}`.endsWith(SIGNATURE))
    throw new Error(`${path} has a file of its own, ${file}`);
  return file;
}

function refuseLocalAddress(path: string, tags: Tag[], site: URL): void {
  const text = JSON.stringify(tags.map(({ attrs, text }) => [attrs, text]));
  const local = text.match(LOCAL_ADDRESS)?.find((address) => address !== `//${site.host}`);
  if (local)
    throw new Error(
      `${path} has the local address ${local.slice(2)} in its head. Build the app for production. No file was changed`,
    );
}
