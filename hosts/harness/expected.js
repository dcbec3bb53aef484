// What every host's app has to show.
import { headOf, liveHead } from "testing";

const COMMON = '<meta charset="utf-8"><meta name="author" content="Template">';
const description = (text) => `<meta name="description" content="${text}">`;

export const postHead = (title = "Post 1") =>
  `<html lang="de">${COMMON}<title>${title} | Site</title>${description("Post")}` +
  '<link rel="canonical" href="https://site.test/post/1">';

/** A page on which only the layout's Head has more to say than a title. */
export const plainHead = (title) =>
  `<html lang="en">${COMMON}<title>${title}</title>${description("Layout")}`;

/** A page with a Head, a page with none, and one that still uses the host's own API. */
export const HEADS = { "/post/1": postHead(), "/": plainHead("Site"), "/own": plainHead("Own") };

// The hosts' scripts, styles and preloads are not under test.
const underTest = (lines) =>
  lines
    .filter((line) => /^<(title|html)|charset=|"(description|canonical|author)"/.test(line.split(">")[0]))
    .map((line) => line.replace(/ (data-[\w-]+|nonce)="[^"]*"/g, ""))
    .sort();

export const tagsIn = (html) => underTest(headOf(html));
export const tagsOn = async (page) => underTest(await liveHead(page));
