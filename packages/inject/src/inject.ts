import type { HeadInput } from "@masthead/core";
import { expectKeys, expectShape } from "@masthead/core/adapter";
import { createTemplate, type Template } from "@masthead/core/server";
import { type CacheOptions, createCache, type Lookup } from "./cache/cache.ts";
import type { Background, Handler } from "./handler.ts";
import { decompress } from "./http/body.ts";
import { isNotModified, setCacheControl, setValidators } from "./http/headers.ts";
import { mayBePage, toWholePageRequest } from "./http/request.ts";
import { splitPage } from "./http/split-page.ts";
import { LimitError, MAX_HEAD_BYTES } from "./limits.ts";
import { type PageHead, toPageHead } from "./page-head.ts";
import { createReporter, type OnError } from "./report.ts";
import { createRouter, type RouteMatch, type Routes } from "./routes.ts";
import { type SitemapOptions, sitemap } from "./sitemap.ts";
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

const OPTIONS = ["routes", "defaults", "timeout", "onError", "cache", "cacheControl", "sitemap"];

/** Puts each URL's tags into the HTML that an app serves. */
export function inject(options: InjectOptions): Handler {
  expectShape(typeof options === "object" && options !== null, "inject()'s options", "an object", options);
  expectKeys({ ...options }, OPTIONS, "inject()");
  const { routes = {}, defaults, timeout = 2000, cache = {}, cacheControl } = options;
  expectShape(Number.isFinite(timeout) && timeout > 0, "timeout", "a number of milliseconds", timeout);
  const report = createReporter(options.onError);
  const findRoute = createRouter(routes);
  const defaultHead = toPageHead(undefined, defaults);
  const lookUp = cache
    ? createCache(cache, timeout)
    : (_url: string, { load }: Lookup) => withTimeout("The route", timeout, load);
  // An app's pages nearly always have one head.
  let last: { source: string; template: Template } | undefined;

  /** The defaults if the source fails, and nothing if its answer is past the limit. */
  async function headFor(
    route: RouteMatch,
    request: Request,
    background?: Background,
  ): Promise<PageHead | undefined> {
    try {
      return await lookUp(route.url.href, {
        load: async (signal) => toPageHead(await route.load(signal), defaults),
        report: (error) => report(error, request),
        waitUntil: (work) => background?.waitUntil?.(work),
      });
    } catch (error) {
      report(error, request);
      return error instanceof LimitError ? undefined : defaultHead;
    }
  }

  async function rewrite(response: Response, request: Request, pageHead: PageHead): Promise<Response> {
    const headers = new Headers(response.headers);
    const coding = headers.get("content-encoding")?.replace(/^identity$/i, "");
    const source = response.body as ReadableStream<Uint8Array>;
    const { body, decoded } = coding ? await decompress(source, coding) : { body: source, decoded: true };
    if (!decoded) {
      report(new Error(`The page has Content-Encoding ${coding}, which cannot be decoded here`), request);
      return new Response(body, response);
    }

    const page = await splitPage(body, headers.get("content-type") ?? "");
    if (page.transcoded) headers.set("content-type", "text/html; charset=utf-8");
    if (page.transcoded || coding)
      for (const name of ["content-encoding", "content-length"]) headers.delete(name);
    if (page.head === undefined) {
      report(new LimitError("The page's head", MAX_HEAD_BYTES), request);
      return new Response(page.unchanged(), { headers });
    }

    if (last?.source !== page.head) last = { source: page.head, template: createTemplate(page.head) };
    const head = last.template.render(pageHead);
    const rewritten = page.withHead(head);
    const length = Number(headers.get("content-length"));
    if (length) headers.set("content-length", `${length + rewritten.growth}`);
    await setValidators(headers, head);
    // A shared cache should not keep the defaults that stood in for a failed source.
    setCacheControl(request, headers, pageHead === defaultHead ? "no-cache" : cacheControl);
    return new Response(rewritten.body, { status: pageHead.found ? 200 : 404, headers });
  }

  const handlePage: Handler = async (request, next, background) => {
    const url = new URL(request.url);
    const route = mayBePage(request, url) ? findRoute(url) : undefined;
    if (!route) return next(request);

    const ifNoneMatch = request.headers.get("if-none-match");
    const own = await next(toWholePageRequest(request));
    if ([206, 304, 416].includes(own.status)) {
      report(
        new Error(`The app answered ${own.status}. Have next() use the request that it is given`),
        request,
      );
    }
    const isPage =
      own.status === 200 && own.body && /^text\/html\b/i.test(own.headers.get("content-type") ?? "");
    const pageHead = isPage ? await headFor(route, request, background) : undefined;
    const response = pageHead ? await rewrite(own, request, pageHead) : own;

    const isUnchanged = !!pageHead && response.ok && isNotModified(ifNoneMatch, response.headers);
    if (!isUnchanged && request.method !== "HEAD") return response;
    response.body?.cancel().catch(() => {});
    const headers = new Headers(response.headers);
    if (isUnchanged) headers.delete("content-length");
    return new Response(null, { status: isUnchanged ? 304 : response.status, headers });
  };

  const handleSitemap = options.sitemap && sitemap(options.sitemap, options.onError);
  return handleSitemap
    ? (request, next, background) => handleSitemap(request, (same) => handlePage(same, next, background))
    : handlePage;
}
