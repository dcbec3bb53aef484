import type { TagInput } from "../../declare/input-types.ts";
import type { SeoTwitter, Url } from "./types.ts";
import { expectObject, type Media, metas, toAbsolute } from "./values.ts";

const STORES = ["iphone", "ipad", "googleplay"] as const;

interface Card {
  title?: string;
  description?: string;
  image?: Media;
}

export function twitterMetas(
  twitter: SeoTwitter,
  { title, description, image }: Card,
  base?: Url,
): TagInput[] {
  expectObject(twitter, "seo() twitter", ["card", "site", "creator", "player", "app"]);
  const { player, app, ...plain } = twitter;
  const card = twitter.card ?? (player && "player") ?? (app && "app") ?? (image && "summary_large_image");
  return [
    ...metas("name", "twitter:", {
      ...plain,
      card,
      title,
      description,
      image: image?.url,
      "image:alt": image?.alt,
    }),
    ...(player ? playerMetas(player, base) : []),
    ...(app ? appMetas(app) : []),
  ];
}

function playerMetas(player: NonNullable<SeoTwitter["player"]>, base: Url | undefined): TagInput[] {
  const where = "seo() twitter.player";
  expectObject(player, where, ["url", "width", "height", "stream"]);
  return metas("name", "twitter:player", {
    "": toAbsolute(player.url, base, `${where}.url`),
    ":width": player.width,
    ":height": player.height,
    ":stream": player.stream && toAbsolute(player.stream, base, `${where}.stream`),
  });
}

function appMetas(app: NonNullable<SeoTwitter["app"]>): TagInput[] {
  expectObject(app, "seo() twitter.app", ["country", ...STORES]);
  const listings = STORES.flatMap((store) => {
    expectObject(app[store] ?? {}, `seo() twitter.app.${store}`, ["id", "name", "url"]);
    return Object.entries(app[store] ?? {}).map(([key, value]) => [`${key}:${store}`, value]);
  });
  return metas("name", "twitter:app:", { country: app.country, ...Object.fromEntries(listings) });
}
