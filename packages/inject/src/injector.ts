// The part of the injector that knows no server: which requests are routed, and what their tags are.
import type { HeadInput } from "@masthead/core";
import { expectKeys, expectShape } from "@masthead/core/adapter";
import { type CacheOptions, createCache, type Lookup } from "./cache/cache.ts";
import type { Background } from "./handler.ts";
import type { ReadHeader } from "./http/headers.ts";
import { asksForHtml, isAssetPath, mayBePage } from "./http/request.ts";
import { LimitError } from "./limits.ts";
import type { HeadMemory } from "./page/reader.ts";
import type { Tags } from "./page/rewrite.ts";
import { type PageHead, toPageHead } from "./page-head.ts";
import type { OnError } from "./report.ts";
import { createRouter, type RouteMatch, type Routes } from "./routes.ts";
import type { SitemapOptions } from "./sitemap/files.ts";
import { createSitemapServer, type SitemapServer } from "./sitemap/serve.ts";
import { withTimeout } from "./timeout.ts";

export interface InjectOptions {
  routes?: Routes;
  /** Tags for every matched page. A route's win over them. */
  defaults?: HeadInput;
  /** Milliseconds that a route may take. The default is 2,000. */
  timeout?: number;
  /** Told of every fault, none of which breaks the page. The default is `console.error`. */
  onError?: OnError;
  cache?: CacheOptions | false;
  /** Replaces the app's Cache-Control on injected pages, unless they are private or set a cookie. */
  cacheControl?: string;
  /** Also answers /sitemap.xml and /robots.txt. */
  sitemap?: SitemapOptions;
}

export interface Injector {
  routeFor(method: string, url: URL, asked: ReadHeader): RouteMatch | undefined;
  /** Never rejects. Tags that are fresh in memory come without a promise. */
  tagsFor(route: RouteMatch, report: (error: unknown) => void, background?: Background): Tags | Promise<Tags>;
  memory: HeadMemory;
  sitemap?: SitemapServer;
}

const OPTIONS = ["routes", "defaults", "timeout", "onError", "cache", "cacheControl", "sitemap"];

export function createInjector(options: InjectOptions): Injector {
  expectShape(typeof options === "object" && options !== null, "inject()'s options", "an object", options);
  expectKeys({ ...options }, OPTIONS, "inject()");
  const { routes = {}, defaults, timeout = 2000, cache = {}, cacheControl, sitemap } = options;
  expectShape(Number.isFinite(timeout) && timeout > 0, "timeout", "a number of milliseconds", timeout);
  const findRoute = createRouter(routes);
  const defaultHead = toPageHead(undefined, defaults);
  const lookUp = cache
    ? createCache(cache, timeout)
    : (_url: string, { load }: Lookup) => withTimeout("The route", timeout, load);
  const toTags = (pageHead: PageHead): Tags => ({ pageHead, cacheControl });

  return {
    memory: {},
    sitemap: sitemap && createSitemapServer(sitemap, options.onError, cache ? cache.ttl : 0),
    routeFor(method, url, asked) {
      const route = mayBePage(method, asked) ? findRoute(url) : undefined;
      // `/post/:id` claims /post/intro-to-node.js. A catch-all says nothing of what is a page.
      const isAsset = route?.isCatchAll && isAssetPath(url.pathname) && !asksForHtml(asked);
      return isAsset ? undefined : route;
    },
    tagsFor(route, report, background) {
      const found = lookUp(route.url.href, {
        load: async (signal) => toPageHead(await route.load(signal), defaults),
        report,
        waitUntil: (work) => background?.waitUntil?.(work),
      });
      if (!(found instanceof Promise)) return toTags(found);
      return found.then(toTags, (error: unknown) => {
        report(error);
        // A shared cache should not keep the defaults that stood in for a failed source.
        return error instanceof LimitError ? {} : { pageHead: defaultHead, cacheControl: "no-cache" };
      });
    },
  };
}
