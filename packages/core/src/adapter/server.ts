// What an adapter's server side needs. See docs/architecture.md.
export { readMarkup, readRendered } from "../declare/read-markup.ts";
export { asGuest, headComment, MARKER } from "../handover/markers.ts";
export { declaredEncoding, decodeText, toBinaryString } from "../html/encoding.ts";
export { outlineDocument } from "../html/outline-document.ts";
export { scan, type Token, tokens } from "../html/scan.ts";
export { type Collector, createCollector, type RootProps } from "../request/collector.ts";
export { handInHead, handInHook, type ServerHead } from "../request/hand-in.ts";
export { nonceIn } from "../request/policy-nonce.ts";
export { collectInRunOrder } from "../request/run-order.ts";
export { untilAborted } from "../write/stream/abort.ts";
export { createFollower } from "../write/stream/follower.ts";
export { createWithHead, type HostOptions, type WithHead } from "../write/stream/host-document.ts";
export type { RenderContext } from "../write/stream/options.ts";
export type { StreamProtocol } from "../write/stream/outline.ts";
export { SHELL } from "../write/stream/progressive.ts";
export { streamDocument } from "../write/stream/stream-document.ts";
export { createOverlay, type Overlay } from "../write/template/overlay.ts";
