"use client";

export { HeadProvider } from "./context.ts";
export { Head } from "./head.ts";
export { Seo } from "./seo.ts";
