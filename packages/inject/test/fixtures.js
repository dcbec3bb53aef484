import { seo } from "@masthead/core";
import scrape from "open-graph-scraper";

export const INDEX = `<!doctype html><html lang="en"><head><meta charset="utf-8"><title>App</title>
<meta property="og:title" content="__OG_TITLE__"><script src="/app.js"></script></head><body><div id="app">é</div></body></html>`;

export const routes = {
  "/post/:id": ({ params, url }) =>
    params.id === "none" ? null : seo({ title: `Post "${params.id}" & co`, url, image: "/cover.png" }),
};

export const page = (body = INDEX, headers = {}) =>
  new Response(body, { headers: { "content-type": "text/html", ...headers } });

export const get = (path, init) => new Request(`https://site.test${path}`, init);

export const titleIn = async (response) => /<title[^>]*>([^<]*)/.exec(await response.text())?.[1];

/** The card that open-graph-scraper reads. It refuses to fetch from loopback, so the page is fetched for it, as Slack asks. */
export async function cardAt(url) {
  const response = await fetch(url, { headers: { range: "bytes=0-32768" } });
  const { result } = await scrape({ html: await response.text() });
  return { title: result.ogTitle, url: result.ogUrl, image: result.ogImage?.[0].url };
}

export const cardFor = (origin, id) => ({
  title: `Post "${id}" & co`,
  url: `${origin}/post/${id}`,
  image: `${origin}/cover.png`,
});
