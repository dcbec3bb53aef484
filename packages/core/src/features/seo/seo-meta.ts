import type { HeadObject, Lazy, TagInput, Text } from "../../declare/input-types.ts";
import type { TitleTemplate } from "../../tags/tag.ts";
import type { Props } from "../../validate/attributes.ts";
import { isRecord, unwrap } from "../../validate/expect.ts";
import { toRobots } from "./robots.ts";
import type { OneOrMany, SeoImage, SeoRobots } from "./types.ts";
import { expectObject, MEDIA_KEYS, mediaMetas, toContent } from "./values.ts";

/** The metas that have a flat key, in the order that they are written. The key is the name in camel case. */
// biome-ignore format: a line for each family
const NAMES = [
  "description", "keywords", "author", "creator", "publisher", "generator", "rating", "application-name",
  "viewport", "theme-color", "color-scheme", "referrer", "format-detection",
  "robots", "googlebot", "googlebot-news", "google", "google-site-verification",
  "mobile-web-app-capable", "apple-mobile-web-app-capable", "apple-mobile-web-app-status-bar-style",
  "apple-mobile-web-app-title", "apple-itunes-app",
  "og:title", "og:description", "og:url", "og:type", "og:site_name", "og:determiner", "og:locale", "og:locale:alternate",
  "og:image", "og:image:url", "og:image:secure_url", "og:image:type", "og:image:width", "og:image:height", "og:image:alt",
  "og:video", "og:video:url", "og:video:secure_url", "og:video:type", "og:video:width", "og:video:height", "og:video:alt",
  "og:audio", "og:audio:url", "og:audio:secure_url", "og:audio:type",
  "article:published_time", "article:modified_time", "article:expiration_time", "article:author", "article:section", "article:tag",
  "book:author", "book:isbn", "book:release_date", "book:tag",
  "profile:first_name", "profile:last_name", "profile:username", "profile:gender",
  "twitter:card", "twitter:site", "twitter:site:id", "twitter:creator", "twitter:creator:id", "twitter:title", "twitter:description",
  "twitter:image", "twitter:image:type", "twitter:image:width", "twitter:image:height", "twitter:image:alt",
  "twitter:player", "twitter:player:width", "twitter:player:height", "twitter:player:stream",
  "twitter:app:name:iphone", "twitter:app:id:iphone", "twitter:app:url:iphone",
  "twitter:app:name:ipad", "twitter:app:id:ipad", "twitter:app:url:ipad",
  "twitter:app:name:googleplay", "twitter:app:id:googleplay", "twitter:app:url:googleplay",
  "twitter:label1", "twitter:data1", "twitter:label2", "twitter:data2",
  "fb:app_id",
] as const;

type Joined<Name, Mark extends string> = Name extends `${infer First}${Mark}${infer Rest}`
  ? `${First}${Capitalize<Joined<Rest, Mark>>}`
  : Name & string;

type FlatKey<Name> = Joined<Joined<Joined<Name, ":">, "_">, "-">;

type Value = Text | false | URL | Date;

type ValueOf<Name> = Name extends `og:${"image" | "video" | "audio"}`
  ? OneOrMany<Value | SeoImage>
  : Name extends "robots" | "googlebot"
    ? Value | SeoRobots
    : OneOrMany<Value>;

export type SeoMeta = { [Name in (typeof NAMES)[number] as FlatKey<Name>]?: Lazy<ValueOf<Name>> } & {
  title?: Lazy<Text>;
  titleTemplate?: TitleTemplate;
  charset?: string;
};

const toFlatKey = (name: string): string =>
  name.replace(/[:_-](.)/g, (_, letter: string) => letter.toUpperCase());

let namesByKey: Map<string, string> | undefined;

/** The input that `useSeoMeta` makes of its flat keys. */
export function readSeoMeta(flat: SeoMeta): HeadObject {
  namesByKey ??= new Map(NAMES.map((name) => [toFlatKey(name), name]));
  expectObject(flat, "useSeoMeta()", ["title", "titleTemplate", "charset", ...namesByKey.keys()]);
  const meta: TagInput[] = flat.charset ? [{ charset: flat.charset }] : [];
  for (const [key, name] of namesByKey) {
    if (key in flat) meta.push(...toMetas(name, unwrap((flat as Props)[key]), `useSeoMeta() ${key}`));
  }
  return { title: flat.title, titleTemplate: flat.titleTemplate, meta };
}

function toMetas(name: string, given: unknown, where: string): TagInput[] {
  const values = [given].flat().filter((value) => value != null && value !== false && value !== "");
  if (/^og:(image|video|audio)$/.test(name)) {
    return values.flatMap((value) => {
      if (!isRecord(value) || value instanceof URL)
        return { property: name, content: toContent(value, where) };
      expectObject(value, where, MEDIA_KEYS);
      return mediaMetas(name, value as unknown as SeoImage);
    });
  }
  const isRobots = name === "robots" || name === "googlebot";
  const content = values.map((value) =>
    isRobots ? `${toRobots(value as SeoRobots, where)}` : toContent(value, where),
  );
  // A list of contents becomes several metas, or one where a meta cannot repeat.
  return [{ [/^(og|article|book|profile|fb):/.test(name) ? "property" : "name"]: name, content }];
}
