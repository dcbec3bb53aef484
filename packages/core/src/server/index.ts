export { type RenderOptions, type RenderResult, resolveHeads } from "./collector.ts";
export { decodeHtml } from "./html/encoding.ts";
export type { AsyncOptions, StreamOptions } from "./stream/stream-document.ts";
export { createTemplate, type Template, type TemplateParts } from "./template/template.ts";
