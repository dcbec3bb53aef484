"use client";

export { HeadProvider } from "./context.ts";
export { Head } from "./head.ts";
export { JsonLd } from "./json-ld.ts";
export { Seo, Site } from "./seo.ts";
