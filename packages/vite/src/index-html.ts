import { readFile } from "node:fs/promises";
import { join, resolve } from "node:path";
import type { HeadInput } from "@masthead/core";
import { readInput, resolve as resolveTags, serialize } from "@masthead/core/adapter";
import { createTemplate } from "@masthead/core/server";
import serveStatic from "serve-static";
import { normalizePath, type Plugin, type ResolvedConfig } from "vite";
import { basePathOf } from "./base-path.ts";
import { readSite, type Site } from "./site.ts";

export type ByMode<Value> = Value | ((env: { mode: string }) => Value);

export interface IndexHtmlOptions {
  /** Tags for index.html. They become the template's own, so a Head shadows them and they return. */
  head?: ByMode<HeadInput>;
  /** A folder with head.json, head.<mode>.json, and files such as icons that replace those in `public`. */
  site?: ByMode<string>;
}

export function indexHtml(options: IndexHtmlOptions, siteUrl?: string): Plugin {
  let config: ResolvedConfig;
  let folder: string | undefined;
  const forMode = <Value>(value: ByMode<Value>): Value =>
    typeof value === "function" ? (value as (env: { mode: string }) => Value)({ mode: config.mode }) : value;
  // Read for each use, so that an edit shows on the next load in development.
  const currentSite = async (): Promise<Site> =>
    folder ? readSite(folder, config.mode) : { heads: [], assets: [] };

  /** Crawlers need an image's whole address. */
  function addressOf(file: string, isForCrawlers: boolean): string {
    const isAbsolute = siteUrl && isForCrawlers && !URL.canParse(config.base);
    return isAbsolute ? new URL(basePathOf(config.base, siteUrl) + file, siteUrl).href : config.base + file;
  }

  return {
    name: "masthead:index-html",
    configResolved(resolved) {
      config = resolved;
      folder = options.site && resolve(config.root, forMode(options.site));
    },
    async transformIndexHtml(html) {
      const { heads, assets } = await currentSite();
      const tags = [forMode<HeadInput | undefined>(options.head), ...heads].flatMap(readInput);
      for (const { attrs } of tags) {
        for (const name of ["href", "src", "content"]) {
          const file = attrs[name]?.startsWith("/") ? attrs[name].slice(1) : "";
          if (assets.includes(file)) attrs[name] = addressOf(file, name === "content");
        }
      }
      return createTemplate(html).render(serialize(resolveTags(tags), { ids: false }), { ids: false });
    },
    async generateBundle() {
      if (!folder || this.environment.config.consumer !== "client") return;
      for (const fileName of (await currentSite()).assets) {
        this.emitFile({ type: "asset", fileName, source: await readFile(join(folder, fileName)) });
      }
    },
    configureServer({ middlewares, watcher, ws }) {
      if (!folder) return;
      const site = folder;
      watcher.add(site).on("all", (_, path) => {
        if (normalizePath(path).startsWith(`${normalizePath(site)}/`)) ws.send({ type: "full-reload" });
      });
      middlewares.use(config.base, serveStatic(site, { index: false, redirect: false }));
    },
  };
}
