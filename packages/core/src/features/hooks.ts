import type { HeadObject, Lazy, TagInput, Text } from "../declare/input-types.ts";
import { unwrap } from "../validate/expect.ts";
import { readSeoMeta, type SeoMeta } from "./seo/seo-meta.ts";

export interface ScriptOptions {
  src?: string;
  id?: string;
  text?: string;
  type?: string;
  /** The same as `type: "module"`. */
  module?: boolean;
  async?: boolean;
  defer?: boolean;
  crossorigin?: "anonymous" | "use-credentials";
  integrity?: string;
  referrerpolicy?: string;
  fetchpriority?: "high" | "low" | "auto";
  onLoad?: (event: Event) => void;
  onError?: (event: Event) => void;
}

type UseHead = (input: () => HeadObject) => void;

// The small hooks, each made from an adapter's `useHead`.

export const titleHook =
  (useHead: UseHead) =>
  (title: Lazy<Text>, isTemplate?: boolean): void =>
    useHead(() => (isTemplate ? { titleTemplate: unwrap(title)?.toString() } : { title }));

export const titleTemplateHook =
  (useHead: UseHead) =>
  (template: Lazy<string | null>): void =>
    useHead(() => ({ titleTemplate: unwrap(template) }));

export const metaHook =
  (useHead: UseHead) =>
  (meta: Lazy<TagInput>): void =>
    useHead(() => ({ meta: [unwrap(meta)] }));

export const linkHook =
  (useHead: UseHead) =>
  (link: Lazy<TagInput>): void =>
    useHead(() => ({ link: [unwrap(link)] }));

export const langHook =
  (useHead: UseHead) =>
  (language: Lazy<string | undefined>): void =>
    useHead(() => ({ language: unwrap(language) }));

export const scriptHook =
  (useHead: UseHead) =>
  (script: Lazy<ScriptOptions>): void =>
    useHead(() => ({ script: [{ ...unwrap(script) }] }));

export const seoMetaHook =
  (useHead: UseHead) =>
  (flat: Lazy<SeoMeta>): void =>
    useHead(() => readSeoMeta(unwrap(flat)));
