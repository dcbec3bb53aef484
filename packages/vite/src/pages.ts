import { createTemplate } from "@masthead/core/server";
import { createRouter, type InjectOptions, type SitemapOptions, sitemapFiles } from "@masthead/inject";
import { FALLBACK_FILE, toPageFile, toPageHead, withTimeout } from "@masthead/inject/build";
import { createHandler } from "@masthead/inject/node";
import type { Connect, Plugin } from "vite";

type Paths = Iterable<string> | AsyncIterable<string>;

export interface PagesOptions extends Pick<InjectOptions, "routes" | "defaults" | "timeout" | "onError"> {
  /** The deployed address, which a build hands to the routes as their `url`. */
  siteUrl?: string;
  /** The paths that get an HTML file of their own. */
  paths?: Paths | (() => Paths | Promise<Paths>);
  /** Writes sitemap.xml and robots.txt. `true` lists `paths`. */
  sitemap?: true | Omit<SitemapOptions, "siteUrl">;
}

/** Per-URL tags: injected by the dev and preview servers, and written to files by a build. */
export function pages({ siteUrl, paths = [], sitemap, ...options }: PagesOptions): Plugin {
  // The pages and the sitemap both read the paths, and a generator can be read only once.
  let listed: Promise<string[]> | undefined;
  const listPaths = async (): Promise<Paths> =>
    typeof paths === "function" ? paths() : (listed ??= toArray(paths));
  const sitemapOptions = sitemap === true ? { urls: listPaths } : sitemap;
  const serve = ({ middlewares }: { middlewares: Connect.Server }): void => {
    middlewares.use(createHandler({ ...options, sitemap: sitemapOptions, cache: false }));
  };

  async function* renderPages(source: string, base: string): AsyncGenerator<{ name: string; text: string }> {
    const template = createTemplate(source);
    const findRoute = createRouter(options.routes ?? {});
    for await (const path of await listPaths()) {
      if (!siteUrl) throw new Error("`paths` needs `siteUrl`, the address that the site will have");
      if (base.startsWith("."))
        throw new Error(`\`paths\` needs an absolute \`base\`, as "${base}" breaks in nested pages`);
      const name = toPageFile(path.startsWith(base) ? path.slice(base.length - 1) : path);
      const route = findRoute(new URL(siteUrl).origin + path);
      const answer = await withTimeout("It", options.timeout ?? 30_000, async (signal) =>
        route?.load(signal),
      ).catch((cause: unknown) => {
        throw new Error(`The route for ${path} failed: ${(cause as Error).message}`, { cause });
      });
      const head = toPageHead(answer, options.defaults);
      if (!head.found)
        throw new Error(`The route for ${path} answered "not found". Take it out of \`paths\``);
      yield { name, text: template.render(head) };
    }
  }

  return {
    name: "masthead:pages",
    configureServer: serve,
    configurePreviewServer: serve,
    generateBundle: {
      // After Vite has made index.html.
      order: "post",
      async handler(_, bundle) {
        const index = bundle["index.html"];
        if (index?.type !== "asset") return;
        const source =
          typeof index.source === "string" ? index.source : new TextDecoder().decode(index.source);
        const files = new Map<string, string>();

        for await (const { name, text } of renderPages(source, this.environment.config.base)) {
          if (name === "index.html") index.source = text;
          files.set(name === "index.html" ? FALLBACK_FILE : name, name === "index.html" ? source : text);
        }
        if (sitemapOptions)
          for await (const { name, text } of sitemapFiles({ ...sitemapOptions, siteUrl }))
            files.set(name, text);
        for (const [fileName, text] of files) this.emitFile({ type: "asset", fileName, source: text });
      },
    },
  };
}

async function toArray(paths: Paths): Promise<string[]> {
  const all: string[] = [];
  for await (const path of paths) all.push(path);
  return all;
}
