import type { TagInput } from "../../declare/input-types.ts";
import { withFinish } from "../../declare/read-input.ts";
import { followOriginals } from "./twins.ts";
import type { SeoTwitter } from "./types.ts";
import { type Base, expectObject, firstOf, isMissing, type Media, metas, toAbsolute } from "./values.ts";

const STORES = ["iphone", "ipad", "googleplay"] as const;

interface Card {
  title?: string;
  description?: string;
  image?: Media;
}

export function twitterMetas(
  twitter: SeoTwitter,
  { title, description, image }: Card,
  base: Base,
): TagInput[] {
  expectObject(twitter, "seo() twitter", ["card", "site", "creator", "player", "app"]);
  const { player, app, ...plain } = twitter;
  const ofPlayer = playerMetas(firstOf(player) ?? {}, base);
  const ofApp = appMetas(firstOf(app) ?? {});
  const card = firstOf<unknown>(
    twitter.card,
    ofPlayer.length > 0 && "player",
    ofApp.length > 0 && "app",
    image && "summary_large_image",
  );
  const twins = metas("name", "twitter:", { title, description, image: image?.url, "image:alt": image?.alt });
  return [
    ...metas("name", "twitter:", { ...plain, card }),
    ...twins.map((twin) => withFinish(twin, followOriginals)),
    ...ofPlayer,
    ...ofApp,
  ];
}

function playerMetas(player: Partial<NonNullable<SeoTwitter["player"]>>, base: Base): TagInput[] {
  const where = "seo() twitter.player";
  expectObject(player, where, ["url", "width", "height", "stream"]);
  if (isMissing(player.url)) return [];
  return metas("name", "twitter:player", {
    "": toAbsolute(player.url, base, `${where}.url`),
    ":width": player.width,
    ":height": player.height,
    ":stream": toAbsolute(player.stream, base, `${where}.stream`),
  });
}

function appMetas(app: NonNullable<SeoTwitter["app"]>): TagInput[] {
  expectObject(app, "seo() twitter.app", ["country", ...STORES]);
  const listings = STORES.flatMap((store) => {
    const listing = firstOf(app[store]) ?? {};
    expectObject(listing, `seo() twitter.app.${store}`, ["id", "name", "url"]);
    return Object.entries(listing).map(([key, value]) => [`${key}:${store}`, value]);
  });
  return metas("name", "twitter:app:", { country: app.country, ...Object.fromEntries(listings) });
}
