export type { CacheOptions } from "./cache/cache.ts";
export type { CacheStore } from "./cache/store.ts";
export type { Handler, Next } from "./handler.ts";
export { type InjectOptions, inject } from "./inject.ts";
export { notFound } from "./not-found.ts";
export { proxy } from "./proxy.ts";
export {
  createRouter,
  type RouteAnswer,
  type RouteContext,
  type RouteFunction,
  type Routes,
} from "./routes.ts";
export { type SitemapEntry, type SitemapOptions, sitemap, sitemapFiles } from "./sitemap.ts";
