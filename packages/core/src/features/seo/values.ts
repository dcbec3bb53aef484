import type { TagInput } from "../../declare/input-types.ts";
import type { Props } from "../../validate/attributes.ts";
import { expectKeys, expectShape, isRecord, toText } from "../../validate/expect.ts";
import type { OneOrMany, SeoImage, Url } from "./types.ts";

export const toList = <Item>(value: OneOrMany<Item> | undefined): Item[] =>
  [value].flat().filter(Boolean) as Item[];

export function expectObject(value: unknown, where: string, keys?: string[]): void {
  expectShape(isRecord(value), where, "an object", value);
  if (keys) expectKeys(value as Props, keys, where);
}

/** Development tools, such as those in TanStack's starter, add a `data-` prop to every component. */
export const withoutToolProps = <Given extends object>(props: Given): Given =>
  Object.fromEntries(Object.entries(props).filter(([key]) => !key.startsWith("data-"))) as Given;

/** A meta's content, from text, a URL or a date. */
export function toContent(value: unknown, where: string): string {
  if (value instanceof URL) return value.href;
  if (!(value instanceof Date)) return toText(value, where);
  expectShape(!Number.isNaN(value.getTime()), where, "a valid date", `${value}`);
  return value.toISOString();
}

/** One meta for each value, and for each item of a list. */
export const metas = (attribute: string, prefix: string, values: Props): TagInput[] =>
  Object.entries(values).flatMap(([name, value]) =>
    toList(value).map((content) => ({
      [attribute]: prefix + name,
      content: toContent(content, `seo() ${prefix}${name}`),
    })),
  );

/** Undefined if it is no URL. Older runtimes have no `URL.canParse`. */
export function resolveUrl(url: Url, base?: Url): string | undefined {
  try {
    return new URL(url, base).href;
  } catch {
    return;
  }
}

export function toAbsolute(url: Url, base: Url | undefined, where: string): string {
  const href = typeof url === "string" || url instanceof URL ? resolveUrl(url, base) : undefined;
  expectShape(!!href, where, "an absolute URL, or a relative one beside an absolute siteUrl", url);
  return href as string;
}

export const MEDIA_KEYS = ["url", "width", "height", "alt", "type", "secureUrl"];

export type Media = SeoImage & { url: string };

export function readMedia(media: Url | SeoImage, base: Url | undefined, where: string): Media {
  if (typeof media === "string" || media instanceof URL) return { url: toAbsolute(media, base, where) };
  expectObject(media, where, MEDIA_KEYS);
  return { ...media, url: toAbsolute(media.url, base, `${where}.url`) };
}

/** Such as `og:image`, with its sub-properties behind it. */
export const mediaMetas = (property: string, { url, secureUrl, ...details }: SeoImage): TagInput[] => [
  ...metas("property", "", { [property]: url }),
  ...metas("property", `${property}:`, { secure_url: secureUrl, ...details }),
];
