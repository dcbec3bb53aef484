import type { Browser } from "playwright-core";

/** Requests under `prefix` for which the app has no file go to `origin`. */
export interface ApiProxy {
  prefix: string;
  origin: string;
}

/** The built app that is being opened. */
export interface App {
  browser: Browser;
  dist: string;
  /** Where the app will be. It ends in a slash. */
  site: URL;
  /** The template for the page at a path. */
  templateFor(path: string): string;
  proxies: ApiProxy[];
  seconds: number;
  readyFlag?: string;
  keepsBody: boolean;
}
