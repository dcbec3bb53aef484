import type { AppProps, Page } from "../blog/pages.ts";

/** Starts a framework's app, and returns the function that shows another page in it. */
export type Mount = (target: HTMLElement, props: AppProps) => (page: Page) => unknown;
