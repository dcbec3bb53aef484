import { DEFAULT_TITLE_KEY, TEMPLATE_KEY } from "./identity.ts";
import { type Source, type Tag, type TitleTemplate, toRootTags, toTag } from "./tag.ts";
import { type Props, toAttrs } from "./validate.ts";

export type AttributeValue = string | number | boolean | URL | null | undefined;
export type Attributes = Readonly<Record<string, AttributeValue>>;

/** What a Head says beside its children. */
export interface HeadOptions {
  /** Formats the winning title: a string with `%s`, a function, or `null` for no formatting. */
  titleTemplate?: TitleTemplate;
  /** Used as it is when no Head has a title. */
  defaultTitle?: string;
  htmlAttrs?: Attributes;
  bodyAttrs?: Attributes;
  /** A higher priority wins over document order. The default is 0. */
  priority?: number;
}

export interface ProviderOptions {
  /** The document to write to, such as an iframe's. */
  document?: Document;
  /** The CSP nonce for scripts, styles and the links that load them. */
  nonce?: string;
}

export const rootTagsOf = (root: string, props: Props): Tag[] => toRootTags(root, toAttrs(root, props));

/** Adds the options to a Head's tags, and marks them all as coming from one source. */
export function declare(
  tags: Tag[],
  { titleTemplate, defaultTitle, htmlAttrs, bodyAttrs, priority }: HeadOptions,
  source: Source = { priority: priority ?? 0 },
): Tag[] {
  if (titleTemplate !== undefined)
    tags.push({ ...toTag("title", {}), key: TEMPLATE_KEY, template: titleTemplate });
  if (defaultTitle) tags.push({ ...toTag("title", {}, defaultTitle), key: DEFAULT_TITLE_KEY });
  if (htmlAttrs) tags.push(...rootTagsOf("html", htmlAttrs));
  if (bodyAttrs) tags.push(...rootTagsOf("body", bodyAttrs));
  for (const tag of tags) tag.source = source;
  return tags;
}

/** Gives the nonce to each tag that a content security policy governs, unless it has its own. */
export function applyNonce(tags: Tag[], nonce: string | undefined): Tag[] {
  if (nonce) {
    for (const { tag, attrs } of tags) {
      if (/^script|^style|preload/i.test(attrs.rel ?? tag)) attrs.nonce ??= nonce;
    }
  }
  return tags;
}
