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
export { type SafeOptions, safeInput } from "./declare/safe-input.ts";
export type { ScriptHandle, ScriptSource, UseScriptOptions } from "./declare/script/script-user.ts";
export type { ScriptStatus } from "./declare/script/shared-script.ts";
export type { ScriptTrigger } from "./declare/script/triggers.ts";
export { seo } from "./declare/seo/seo.ts";
export type { SeoMeta } from "./declare/seo/seo-meta.ts";
export type { SiteProps } from "./declare/seo/site.ts";
export type {
  SeoArticle,
  SeoBook,
  SeoData,
  SeoImage,
  SeoProfile,
  SeoRobots,
  SeoTwitter,
} from "./declare/seo/types.ts";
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
