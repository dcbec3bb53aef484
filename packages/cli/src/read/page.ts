import { type Attrs, addTo } from "@masthead/core/adapter";

export interface Position {
  line: number;
  column: number;
}

export interface FoundTag extends Position {
  tag: string;
  attrs: Attrs;
  text?: string;
  inHead: boolean;
  /** How many characters of the page a reader needs to have all of it. */
  end: number;
}

export interface Page {
  html: string;
  url?: string;
  /** The X-Robots-Tag header. */
  robotsHeader?: string;
  linkHeader?: string;
  /** It says that it is UTF-8, and is not. */
  isMisencoded?: boolean;
  lang?: string;
  tags: FoundTag[];
  /** What made the parser leave the head before its end tag, and the tags that are in the body because of it. */
  intruder?: Position & { name: string; lost: FoundTag[] };
}

export const nameOf = ({ tag, attrs }: Pick<FoundTag, "tag" | "attrs">): string =>
  (tag === "meta" ? (attrs.property ?? attrs.name ?? "") : "").trim().toLowerCase();

// Rules ask often, and run on one page after another. A WeakMap would keep every page until a full collection.
let sorted: { tags: FoundTag[]; byName: Map<string, FoundTag[]> } | undefined;

/** The metas with this name or property. */
export function metas({ tags }: Page, name: string): FoundTag[] {
  if (sorted?.tags !== tags) {
    sorted = { tags, byName: new Map() };
    for (const tag of tags.filter((one) => one.tag === "meta")) {
      for (const key of new Set([nameOf(tag), tag.attrs.name?.trim().toLowerCase() ?? ""]))
        addTo(sorted.byName, key, tag);
    }
  }
  return sorted.byName.get(name) ?? [];
}

export const contentOf = (page: Page, name: string): string | undefined =>
  metas(page, name)[0]?.attrs.content?.trim() || undefined;

export const links = (page: Page, rel: string): FoundTag[] =>
  page.tags.filter(({ tag, attrs }) => tag === "link" && attrs.rel?.toLowerCase().split(/\s+/).includes(rel));

export const titles = (page: Page): FoundTag[] => page.tags.filter(({ tag }) => tag === "title");

export const titleOf = (page: Page): string | undefined =>
  titles(page)[0]
    ?.text?.replace(/[\t\n\f\r ]+/g, " ")
    .trim() || undefined;

export const isImageTag = (tag: FoundTag): boolean =>
  /^(og:image(:(secure_)?url)?|twitter:image)$/.test(nameOf(tag));

export const shareImages = (page: Page): FoundTag[] => page.tags.filter(isImageTag);

export const normalizeUrl = (url: string | undefined, base: string | undefined): string | undefined =>
  url && URL.canParse(url, base) ? new URL(url, base).href : url;

export const canonicalOf = (page: Page): string | undefined =>
  normalizeUrl(links(page, "canonical")[0]?.attrs.href || undefined, page.url);

/** The address that the page gives for itself. */
export function ownUrlOf(page: Page): URL | undefined {
  const url = [canonicalOf(page), contentOf(page, "og:url")].find((one) => one && URL.canParse(one));
  return url ? new URL(url) : undefined;
}

const SHORTHANDS = new Map([
  ["none", ["noindex", "nofollow"]],
  ["all", ["index", "follow"]],
]);

/** The words that all crawlers are told, and with `crawler` also those for that one. */
export function robotsOf(page: Page, crawler?: string): string[] {
  const told = [...metas(page, "robots"), ...(crawler ? metas(page, crawler) : [])].map(
    ({ attrs }) => attrs.content,
  );
  // In the header, a crawler's name and a colon address what follows to that crawler.
  const [toAll, ...addressed] = (page.robotsHeader ?? "")
    .toLowerCase()
    .split(/\b(?!max-|unavailable_after)(?<!-)([\w-]+)\s*:/);
  return [...told, toAll, ...addressed.filter((_, index) => addressed[index - 1] === crawler && index % 2)]
    .join()
    .toLowerCase()
    .replace(/\s*:\s*/g, ":")
    .split(/[\s,]+/)
    .flatMap((word) => SHORTHANDS.get(word) ?? word);
}
