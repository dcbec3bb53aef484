import { fingerprint } from "./fingerprint.ts";
import type { Tag } from "./tag.ts";

// The sections of the head, in order. Crawlers may read as little as the first 32 KB.
export const CHARSET = 0;
const POLICY = 1;
const BASE = 2;
const VIEWPORT = 3;
const TITLE = 4;
const SHARING = 5;
export const PRECONNECT = 6;
const OTHER = 7;
const CODE = 8;

const SHARE_NAME = /^(description$|og:|twitter:|article:)/;
const MEDIA_GROUP = /^(og:(image|video|audio)|twitter:image)(?=:|$)/;
const VERIFICATION = /verif|validate\.01/;
const SINGLE_VALUED =
  /^meta (description|viewport|keywords|referrer|theme-color|color-scheme|og:(title|description|url|type|site_name|locale)|twitter:(card|title|description|site|creator)|article:\w+_time) /;

/** Sets the tag's key and rank. */
export function identify(tag: Tag): void {
  const { attrs } = tag;
  if (tag.tag === "meta") identifyMeta(tag);
  else if (tag.tag === "link") identifyLink(tag);
  else if (tag.tag === "title") tag.rank = TITLE;
  else if (tag.tag === "base") tag.rank = BASE;
  else if (tag.tag === "html" || tag.tag === "body") tag.key += ` ${Object.keys(attrs)} ${attrs.class}`;
  else place(tag, CODE, `${tag.tag} ${attrs.id ? `#${attrs.id}` : (attrs.src ?? tag.text)}`);
}

/** Whether one Head may hold several tags of this identity. Otherwise its last one wins. */
export const mayRepeat = ({ key }: Tag): boolean => /^(meta|link) /.test(key) && !SINGLE_VALUED.test(key);

export const isVerification = ({ tag, attrs }: Tag): boolean =>
  tag === "meta" && VERIFICATION.test(lower(attrs.name ?? attrs.property));

function identifyMeta(tag: Tag): void {
  const { attrs } = tag;
  const name = lower(attrs.name ?? attrs.property);
  const header = lower(attrs["http-equiv"]);
  const media = attrs.media ?? "";

  if ("charset" in attrs || header === "content-type") place(tag, CHARSET, "charset");
  else if (header.startsWith("content-security-policy")) place(tag, POLICY, fingerprint(tag));
  else if (SHARE_NAME.test(name)) place(tag, SHARING, `meta ${MEDIA_GROUP.exec(name)?.[0] ?? name} ${media}`);
  else if (VERIFICATION.test(name)) place(tag, OTHER, fingerprint(tag));
  else if (name) place(tag, name === "viewport" ? VIEWPORT : OTHER, `meta ${name} ${media}`);
  else if (header) place(tag, OTHER, `header ${header} ${media}`);
  else
    place(tag, OTHER, attrs.itemprop ? `meta itemprop=${lower(attrs.itemprop)} ${media}` : fingerprint(tag));
}

function identifyLink(tag: Tag): void {
  const { id, href, hreflang, sizes = "", type = "", media = "", as = "", imagesrcset } = tag.attrs;
  const rel = lower(tag.attrs.rel);
  const rank = rel.includes("stylesheet") ? CODE : rel === "preconnect" ? PRECONNECT : OTHER;

  if (rel === "canonical") place(tag, SHARING, rel);
  else if (rel === "manifest") place(tag, rank, rel);
  else if (rel === "alternate" && hreflang) place(tag, rank, `language ${lower(hreflang)}`);
  else if (rel.includes("icon")) place(tag, rank, `link ${rel} ${sizes} ${type} ${media}`);
  else place(tag, rank, id ? `#${id}` : `link ${rel} ${href ?? imagesrcset} ${media} ${as}`);
}

function place(tag: Tag, rank: number, key: string): void {
  tag.rank = rank;
  tag.key = key;
}

const lower = (name = ""): string => name.toLowerCase();
