export type { CacheOptions } from "./cache/cache.ts";
export type { CacheStore } from "./cache/store.ts";
export type { Handler, Next } from "./handler.ts";
export { inject } from "./inject.ts";
export type { InjectOptions } from "./injector.ts";
export { notFound } from "./not-found.ts";
export { proxy } from "./proxy.ts";
export {
  createRouter,
  type RouteAnswer,
  type RouteContext,
  type RouteFunction,
  type Routes,
} from "./routes.ts";
export { type SitemapEntry, type SitemapOptions, sitemapFiles } from "./sitemap/files.ts";
export { sitemap } from "./sitemap/serve.ts";
