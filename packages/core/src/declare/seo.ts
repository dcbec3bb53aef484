import type { Props } from "../validate/attributes.ts";
import { expectKeys, expectShape, isRecord, toText } from "../validate/expect.ts";
import type { HeadObject, TagInput } from "./input-types.ts";
import { JSON_LD } from "./json-ld.ts";

type Url = string | URL;
type OneOrMany<Item> = Item | readonly Item[];

export interface SeoImage {
  url: Url;
  width?: number;
  height?: number;
  alt?: string;
  /** A media type, such as `image/png`. */
  type?: string;
}

export interface SeoArticle {
  publishedTime?: string | Date;
  modifiedTime?: string | Date;
  authors?: OneOrMany<string>;
  section?: string;
  tags?: OneOrMany<string>;
}

export interface SeoData {
  title?: string;
  description?: string;
  /** Relative URLs are resolved against this, or else against `url`. */
  siteUrl?: Url;
  /** The canonical URL. */
  url?: Url;
  image?: OneOrMany<Url | SeoImage>;
  /** The Open Graph type. It is `article` when `article` is given. */
  type?: string;
  siteName?: string;
  locale?: string;
  keywords?: OneOrMany<string>;
  /** The page in other languages: `{ de: "/de/", "x-default": "/" }`. */
  alternates?: Readonly<Record<string, Url>>;
  robots?: string | { index?: boolean; follow?: boolean };
  twitter?: { card?: "summary" | "summary_large_image" | "app" | "player"; site?: string; creator?: string };
  article?: SeoArticle;
  jsonLd?: OneOrMany<object>;
}

const TEXT_KEYS = ["title", "description", "type", "siteName", "locale"] as const;
const OTHER_KEYS = [
  "siteUrl",
  "url",
  "image",
  "keywords",
  "alternates",
  "robots",
  "twitter",
  "article",
  "jsonLd",
];

/** Builds the title, description, canonical, Open Graph, Twitter and JSON-LD tags. What is left out is inherited. */
export function seo(data: SeoData): HeadObject {
  expectObject(data, "seo()", [...TEXT_KEYS, ...OTHER_KEYS]);
  for (const key of TEXT_KEYS) toText(data[key], `seo() ${key}`);
  const { title, description, twitter, article, alternates, robots } = data;
  expectObject(twitter ?? {}, "seo() twitter", ["card", "site", "creator"]);
  expectObject(article ?? {}, "seo() article", [
    "publishedTime",
    "modifiedTime",
    "authors",
    "section",
    "tags",
  ]);
  expectObject(alternates ?? {}, "seo() alternates");

  const url = data.url ? toAbsolute(data.url, data.siteUrl, "url") : undefined;
  const base = data.siteUrl ?? url;
  const images = toList(data.image).map((image) => readImage(image, base));

  const meta = [
    ...metas("name", "", {
      description,
      keywords: toList(data.keywords).join(", "),
      robots: toRobots(robots),
    }),
    ...metas("property", "og:", {
      title,
      description,
      url,
      type: data.type ?? (article && "article"),
      site_name: data.siteName,
      locale: data.locale?.replaceAll("-", "_"),
    }),
    ...images.flatMap(({ url, ...details }) => [
      { property: "og:image", content: url },
      ...metas("property", "og:image:", details),
    ]),
    ...metas("name", "twitter:", {
      ...twitter,
      card: twitter?.card ?? (images[0] && "summary_large_image"),
      title,
      description,
      image: images[0]?.url,
      "image:alt": images[0]?.alt,
    }),
    ...metas("property", "article:", {
      published_time: toTime(article?.publishedTime, "publishedTime"),
      modified_time: toTime(article?.modifiedTime, "modifiedTime"),
      author: article?.authors,
      section: article?.section,
      tag: article?.tags,
    }),
  ];
  const link = [
    ...toList(url).map((href) => ({ rel: "canonical", href })),
    ...Object.entries(alternates ?? {}).map(([hreflang, href]) => ({
      rel: "alternate",
      hreflang,
      href: toAbsolute(href, base, `alternates.${hreflang}`),
    })),
  ];
  const script = toList(data.jsonLd).map((text) => {
    expectObject(text, "seo() jsonLd");
    return { type: JSON_LD, text };
  });
  return { title, meta, link, script };
}

const toList = <Item>(value: OneOrMany<Item> | undefined): Item[] => [value].flat().filter(Boolean) as Item[];

const metas = (attribute: string, prefix: string, values: Props): TagInput[] =>
  Object.entries(values).flatMap(([name, value]) =>
    toList(value).map((content) => ({
      [attribute]: prefix + name,
      content: toText(content, `seo() ${prefix}${name}`),
    })),
  );

function expectObject(value: unknown, where: string, keys?: string[]): void {
  expectShape(isRecord(value), where, "an object", value);
  if (keys) expectKeys(value as Props, keys, where);
}

function readImage(image: Url | SeoImage, base: Url | undefined): SeoImage & { url: string } {
  if (typeof image === "string" || image instanceof URL) return { url: toAbsolute(image, base, "image") };
  expectObject(image, "seo() image", ["url", "width", "height", "alt", "type"]);
  return { ...image, url: toAbsolute(image.url, base, "image.url") };
}

function toAbsolute(url: Url, base: Url | undefined, key: string): string {
  const isUrl = (typeof url === "string" || url instanceof URL) && URL.canParse(url, base);
  expectShape(isUrl, `seo() ${key}`, "an absolute URL, or a relative one beside an absolute siteUrl", url);
  return new URL(url, base).href;
}

function toTime(time: string | Date | undefined, key: string): string | undefined {
  if (!(time instanceof Date)) return time;
  expectShape(!Number.isNaN(time.getTime()), `seo() article.${key}`, "a valid date", `${time}`);
  return time.toISOString();
}

function toRobots(robots: SeoData["robots"]): string | undefined {
  if (robots == null || typeof robots === "string") return robots;
  expectObject(robots, "seo() robots", ["index", "follow"]);
  return `${robots.index === false ? "noindex" : "index"}, ${robots.follow === false ? "nofollow" : "follow"}`;
}
