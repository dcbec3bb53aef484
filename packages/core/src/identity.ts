import { fingerprint } from "./fingerprint.ts";
import type { Tag } from "./tag.ts";

// The sections of the head, in order. Crawlers may read as little as the first 32 KB.
export const CHARSET = 0;
const POLICY = 1;
const BASE = 2;
const VIEWPORT = 3;
export const TITLE = 4;
const SHARING = 5;
export const PRECONNECT = 6;
const OTHER = 7;
export const CODE = 8;

export const TITLE_KEY = "<title";
export const CANONICAL_KEY = "<canonical";
export const TEMPLATE_KEY = "<titleTemplate";
export const DEFAULT_TITLE_KEY = "<defaultTitle";

const SHARE_NAME = /^(?:description$|og:|twitter:|article:)/;
const MEDIA_GROUP = /^(?:og:(?:image|video|audio)|twitter:image)(?=:)/;
const VERIFICATION = /verif|validate\.01/i;
const SINGLE_VALUED =
  /^(<(?!link )|(description|viewport|keywords|referrer|theme-color|color-scheme|og:(title|description|url|type|site_name|locale)|twitter:(card|title|description|site|creator)|article:\w+_time)( |$))/;

/**
 * Sets the tag's key and rank. A named meta's key is its name, which needs no new string for the commonest tag.
 * An itemprop's starts with "itemprop=", and every other with "<".
 */
export function identify(tag: Tag): void {
  const { tag: name, attrs } = tag;
  if (name === "meta") identifyMeta(tag);
  else if (name === "link") identifyLink(tag);
  else if (name === "title") place(tag, TITLE, TITLE_KEY);
  else if (name === "base") place(tag, BASE, "<base");
  else if (name === "html" || name === "body")
    place(tag, CODE, `<${name} ${Object.keys(attrs)} ${attrs.class}`);
  else place(tag, CODE, `<${name} ${attrs.id ? `#${attrs.id}` : (attrs.src ?? tag.text)}`);
}

/** Whether one Head may hold several tags of this identity. Otherwise its last one wins. */
export const mayRepeat = ({ key }: Tag): boolean => !SINGLE_VALUED.test(key);

export const isVerification = ({ tag, key, fingerprint, attrs }: Tag): boolean =>
  key === fingerprint && tag === "meta" && VERIFICATION.test(attrs.name ?? attrs.property ?? "");

function identifyMeta(tag: Tag): void {
  const { attrs } = tag;
  const name = lower(attrs.name ?? attrs.property);
  const header = name ? "" : lower(attrs["http-equiv"]);
  const media = attrs.media ? ` ${attrs.media}` : "";

  if (SHARE_NAME.test(name)) place(tag, SHARING, (MEDIA_GROUP.exec(name)?.[0] ?? name) + media);
  else if (attrs.charset || header === "content-type") place(tag, CHARSET, "<charset");
  else if (header.startsWith("content-security-policy")) place(tag, POLICY, fingerprint(tag));
  else if (name && !VERIFICATION.test(name)) place(tag, name === "viewport" ? VIEWPORT : OTHER, name + media);
  else if (header) place(tag, OTHER, `<header ${header}${media}`);
  else
    place(
      tag,
      OTHER,
      !name && attrs.itemprop ? `itemprop=${lower(attrs.itemprop)}${media}` : fingerprint(tag),
    );
}

function identifyLink(tag: Tag): void {
  const { attrs } = tag;
  const rel = lower(attrs.rel);
  const rank = rel.includes("stylesheet") ? CODE : rel === "preconnect" ? PRECONNECT : OTHER;

  if (rel === "canonical") place(tag, SHARING, CANONICAL_KEY);
  else if (rel === "manifest") place(tag, rank, "<manifest");
  else if (rel === "alternate" && attrs.hreflang) place(tag, rank, `<language ${lower(attrs.hreflang)}`);
  else if (rel.includes("icon")) place(tag, rank, `<link ${rel} ${attrs.sizes} ${attrs.type} ${attrs.media}`);
  else if (attrs.id) place(tag, rank, `<#${attrs.id}`);
  else place(tag, rank, `<link ${rel} ${attrs.href ?? attrs.imagesrcset} ${attrs.media} ${attrs.as}`);
}

function place(tag: Tag, rank: number, key: string): void {
  tag.rank = rank;
  tag.key = key;
}

const lower = (name = ""): string => name.toLowerCase();
