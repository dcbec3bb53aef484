// What an adapter needs, in the browser and on the server. See docs/architecture.md.
export {
  type Attributes,
  applyNonce,
  declare,
  type HeadOptions,
  type ProviderOptions,
  rootTagsOf,
} from "./declare.ts";
export { ANY_CHANGE, attrsOf, readNode } from "./dom/read-nodes.ts";
export { clearServerTags, type Entry, type Registry, registryOf } from "./dom/registry.ts";
export { compareInTree } from "./dom/tree-order.ts";
export { escapeHtml, toUnicodeEscape } from "./escape.ts";
export { isVerification } from "./identity.ts";
export { expectKeys, expectShape, isRecord } from "./input/expect.ts";
export { langHook, linkHook, metaHook, scriptHook, titleHook, titleTemplateHook } from "./input/hooks.ts";
export { readInput } from "./input/read-input.ts";
export type { Lazy, Text } from "./input/types.ts";
export { JSON_LD, type JsonLdProps, toJsonText } from "./json-ld.ts";
export { ID_ATTRIBUTE } from "./owner.ts";
export { MARKER, type PushHeads, pushTags } from "./push-heads.ts";
export { fromRecord } from "./record.ts";
export { resolve } from "./resolve.ts";
export {
  mergeRootAttributes,
  ownerOf,
  serialize,
  serializeAttrs,
  serializeTag,
} from "./serialize.ts";
export { type Attrs, isElement, type Source, type Tag } from "./tag.ts";
export { addTag, type Props, rejectChild, rejectText, toAttrs } from "./validate.ts";
