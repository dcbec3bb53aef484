// What an adapter's server side needs. See docs/architecture.md.
export { asGuest, type Collector, createCollector, type RootProps } from "./collector.ts";
export { declaredEncoding, decodeText, toBinaryString } from "./html/encoding.ts";
export { outlineDocument } from "./html/outline-document.ts";
export { type Token, tokens } from "./html/scan.ts";
export { readMarkup } from "./read-markup.ts";
export { untilAborted } from "./stream/abort.ts";
export type { StreamProtocol } from "./stream/outline.ts";
export { SHELL } from "./stream/progressive.ts";
export { type RenderContext, streamDocument } from "./stream/stream-document.ts";
