import type { HeadObject, TagInput } from "../../declare/input-types.ts";
import { JSON_LD } from "../../declare/json-ld.ts";
import type { Props } from "../../validate/attributes.ts";
import { toText } from "../../validate/expect.ts";
import { toRobots } from "./robots.ts";
import { twitterMetas } from "./twitter.ts";
import type { SeoData } from "./types.ts";
import {
  expectObject,
  type Media,
  mediaMetas,
  metas,
  readMedia,
  toAbsolute,
  toContent,
  toList,
  withoutToolProps,
} from "./values.ts";

/** Each Open Graph type that has keys of its own, and the property that each of those is written as. */
const TYPES = {
  article: {
    publishedTime: "published_time",
    modifiedTime: "modified_time",
    expirationTime: "expiration_time",
    authors: "author",
    section: "section",
    tags: "tag",
  },
  book: { authors: "author", isbn: "isbn", releaseDate: "release_date", tags: "tag" },
  profile: { firstName: "first_name", lastName: "last_name", username: "username", gender: "gender" },
};
const TYPE_NAMES = ["article", "book", "profile"] as const;
const MEDIA = ["image", "video", "audio"] as const;
const TEXT_KEYS = [
  "title",
  "description",
  "shareTitle",
  "shareDescription",
  "type",
  "siteName",
  "locale",
] as const;
const OTHER_KEYS = [
  "siteUrl",
  "url",
  "keywords",
  "alternates",
  "robots",
  "twitter",
  "facebookAppId",
  "jsonLd",
];

/** Builds the title, description, canonical, Open Graph, Twitter and JSON-LD tags. What is left out is inherited. */
export function seo(data: SeoData): HeadObject {
  expectObject(data, "seo()");
  expectObject(withoutToolProps(data), "seo()", [...TEXT_KEYS, ...OTHER_KEYS, ...MEDIA, ...TYPE_NAMES]);
  for (const key of TEXT_KEYS) toText(data[key], `seo() ${key}`);
  expectObject(data.alternates ?? {}, "seo() alternates");

  const url = data.url ? toAbsolute(data.url, data.siteUrl, "seo() url") : undefined;
  const base = data.siteUrl ?? url;
  const read = (key: (typeof MEDIA)[number]): Media[] =>
    toList(data[key]).map((media) => readMedia(media, base, `seo() ${key}`));
  const card = {
    title: data.shareTitle ?? data.title,
    description: data.shareDescription ?? data.description,
  };

  const meta = [
    ...metas("name", "", {
      description: data.description,
      keywords: toList(data.keywords).join(", "),
      robots: toRobots(data.robots, "seo() robots"),
    }),
    ...metas("property", "og:", {
      ...card,
      url,
      type: data.type ?? TYPE_NAMES.find((type) => data[type]),
      site_name: data.siteName,
      locale: data.locale?.replaceAll("-", "_"),
    }),
    ...MEDIA.flatMap((key) => read(key).flatMap((media) => mediaMetas(`og:${key}`, media))),
    ...twitterMetas(data.twitter ?? {}, { ...card, image: read("image")[0] }, base),
    ...TYPE_NAMES.flatMap((type) => typeMetas(type, { ...data }[type] ?? {})),
    ...metas("property", "fb:", { app_id: data.facebookAppId }),
  ];
  const link = [
    ...toList(url).map((href) => ({ rel: "canonical", href })),
    ...Object.entries(data.alternates ?? {}).map(([hreflang, href]) => ({
      rel: "alternate",
      hreflang,
      href: toAbsolute(href, base, `seo() alternates.${hreflang}`),
    })),
  ];
  const script = toList(data.jsonLd).map((text) => {
    expectObject(text, "seo() jsonLd");
    return { type: JSON_LD, text };
  });
  return { title: data.title, meta, link, script };
}

function typeMetas(type: keyof typeof TYPES, values: object): TagInput[] {
  expectObject(values, `seo() ${type}`, Object.keys(TYPES[type]));
  return Object.entries(TYPES[type]).flatMap(([key, name]) =>
    toList((values as Props)[key]).map((value) => ({
      property: `${type}:${name}`,
      content: toContent(value, `seo() ${type}.${key}`),
    })),
  );
}
