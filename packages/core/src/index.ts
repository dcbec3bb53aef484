export type { Attributes, AttributeValue, HeadOptions, RootAttributes } from "./declare/head-options.ts";
export type { ScriptOptions } from "./declare/hooks.ts";
export type {
  Descriptor,
  HeadInput,
  HeadObject,
  LazyInput,
  TagInput,
  TextTagInput,
} from "./declare/input-types.ts";
export { parseHead } from "./declare/parse-head.ts";
export { type SeoArticle, type SeoData, type SeoImage, seo } from "./declare/seo.ts";
export {
  createHead,
  type HeadHandle,
  type HeadStore,
  type StoreOptions,
  type Subscribe,
} from "./declare/store.ts";
export { is } from "./is.ts";
export type { PushHeads, SubHead } from "./request/push-heads.ts";
export type { TitleTemplate } from "./tags/tag.ts";
export { clearServerTags } from "./write/dom/registry.ts";
export type { HeadTag, RenderedHead } from "./write/string/serialize.ts";
