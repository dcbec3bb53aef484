// The one rule for SEO data: what is missing declares nothing, and what is not understood is refused by name.
import { safeInput, seo } from "@masthead/core";
import { Head, JsonLd, Seo, Site, useHead, useSeoMeta } from "@masthead/react";
import { render } from "@masthead/react/server";
import fc from "fast-check";
import { createElement as h } from "react";
import { headOf } from "testing";
import { describe, expect, test } from "vitest";

const URL = "https://acme.example/a";
const tagsOf = (...elements) => headOf(render(() => h("div", null, ...elements)).head).sort();
const Flat = ({ data }) => void useSeoMeta(data);
const Input = ({ data }) => void useHead(data);
const Graph = ({ data }) => h(Head, null, h(JsonLd, { graph: true, data }));

const media = { url: URL, width: 8, height: 6, alt: "A", type: "image/png", secureUrl: URL };
const robots = {
  maxSnippet: 5,
  maxImagePreview: "large",
  maxVideoPreview: 5,
  unavailableAfter: "2030-01-01",
};
const app = { id: "1", name: "N", url: "acme://a" };
// biome-ignore format: a line for each family
const SEO = {
  title: "T", description: "D", shareTitle: "S", shareDescription: "E", siteUrl: URL, url: URL, type: "article",
  siteName: "N", locale: "en-GB", keywords: ["k"], alternates: { de: URL }, robots, facebookAppId: "1",
  image: media, video: media, audio: media, jsonLd: [{ "@type": "Thing" }],
  twitter: { card: "summary", site: "@a", creator: "@b", player: { url: URL, width: 8, height: 6, stream: URL }, app: { country: "GB", iphone: app, ipad: app, googleplay: app } },
  article: { publishedTime: "2026-01-01", modifiedTime: "2026-01-01", expirationTime: "2026-01-01", authors: ["a"], section: "s", tags: ["t"] },
  book: { authors: ["a"], isbn: "1", releaseDate: "2026-01-01", tags: ["t"] },
  profile: { firstName: "f", lastName: "l", username: "u", gender: "g" },
};

/** Each way in: data with a value in every field, and the element that takes it. */
const READERS = {
  "seo()": [SEO, (data) => h(Input, { data: seo(data) })],
  "<Seo>": [SEO, (data) => h(Seo, data)],
  "<Site>": [{ name: "N", image: media }, (data) => h(Site, { url: URL, ...data })],
  useSeoMeta: [
    // biome-ignore format: a line for each family
    {
      title: "T", description: "D", charset: "utf-8", articleTag: ["a"], fbAppId: "1", robots,
      ogImage: media, ogVideo: media, twitterImage: { url: URL, alt: "A" },
      themeColor: { content: "#fff", media: "print" }, viewport: { width: "device-width" },
      refresh: { seconds: 5, url: URL }, appleItunesApp: { appId: "1" }, contentSecurityPolicy: { imgSrc: "*" },
    },
    (data) => h(Flat, { data }),
  ],
  safeInput: [
    // biome-ignore format: a line for each family
    {
      metaTitle: "T", metaDescription: "D", keywords: "k", canonicalURL: URL, robots, og_type: "article",
      metaImage: { url: URL, width: 8, alternativeText: "A" }, openGraph: { ogTitle: "O" },
    },
    (data) => h(Input, { data: safeInput(data) }),
  ],
};

const isGroup = (value) => typeof value === "object" && !Array.isArray(value);
const pathsIn = (data) =>
  Object.entries(data).flatMap(([key, value]) => [
    [key],
    ...(isGroup(value) ? pathsIn(value).map((path) => [key, ...path]) : []),
  ]);

const ABSENT = Symbol("absent");
function withValue(data, [key, ...inner], value) {
  const { [key]: old, ...others } = data;
  if (inner.length) return old && isGroup(old) ? { ...data, [key]: withValue(old, inner, value) } : data;
  return value === ABSENT ? others : { ...data, [key]: value };
}

describe.each(Object.entries(READERS))("%s", (name, [full, element]) => {
  const paths = pathsIn(full);
  const MISSING = [undefined, null, false, "", " "];

  test("missing values in any fields give the tags of data without those fields", () => {
    const gaps = fc.array(fc.tuple(fc.constantFrom(...paths), fc.constantFrom(...MISSING)), { minLength: 1 });
    const eachAlone = paths.flatMap((path) => MISSING.map((value) => [[[path, value]]]));
    const property = fc.property(gaps, (chosen) => {
      const blanked = chosen.reduce((data, [path, value]) => withValue(data, path, value), full);
      const without = chosen.reduce((data, [path]) => withValue(data, path, ABSENT), full);
      expect(tagsOf(element(blanked))).toEqual(tagsOf(element(without)));
    });
    fc.assert(property, { examples: eachAlone, numRuns: eachAlone.length + 200 });
  });

  test("a page with nothing but missing data inherits its layout's tags", () => {
    const layout = h(Seo, SEO);
    const empty = Object.fromEntries(Object.keys(full).map((key) => [key, null]));
    expect(tagsOf(layout, element(empty))).toEqual(tagsOf(layout));
  });

  test("a value that is not understood is refused by name, or by safeInput dropped", () => {
    for (const path of paths) {
      for (const odd of [{ odd: {} }, [{ odd: {} }], Symbol.iterator]) {
        if (path[0] === "jsonLd" && odd !== Symbol.iterator) continue;
        const read = () => tagsOf(element(withValue(full, path, odd))).join();
        if (name === "safeInput") expect(read(), `${path}`).not.toMatch(/odd|object|Symbol/);
        else expect.soft(read, `${path}`).toThrow(new RegExp(path.join("|"), "i"));
      }
    }
  });
});

test("however a page is told to be hidden, it is hidden", () => {
  const no = fc.constantFrom(false, 0, "0", "false", "False", "noindex", " NOINDEX ");
  const yes = fc.constantFrom(true, 1, "1", "true", "noindex");
  const hiding = fc.oneof(fc.record({ index: no }), fc.record({ noindex: yes, index: fc.boolean() }));
  const others = fc.record({ follow: fc.boolean(), maxSnippet: fc.nat() }, { requiredKeys: [] });
  const names = fc.constantFrom("seo()", "<Seo>", "useSeoMeta", "safeInput");
  fc.assert(
    fc.property(names, hiding, others, (name, hide, rest) => {
      const [tag] = tagsOf(READERS[name][1]({ robots: { ...rest, ...hide } }));
      expect(tag).toMatch(/content="noindex/);
    }),
  );
  expect(() => seo({ robots: { index: "maybe" } })).toThrow("seo() robots.index");
  expect(safeInput({ robots: { index: "noindex", odd: 1 } }).meta[0].content).toContain("noindex");
});

test.each([
  [{ noIndex: true, metaRobots: "index,follow" }, "noindex, follow"],
  [{ no_index: 1, no_follow: 1 }, "noindex, nofollow"],
  [{ noFollowNoIndex: true }, "noindex, nofollow"],
  [{ preventIndexing: false, metaRobots: "index" }, "index"],
  [
    '<meta name="robots" content="noindex"><meta name="robots" content="max-snippet:5">',
    "noindex, max-snippet:5",
  ],
])("safeInput of %j tells robots: %s", (data, content) => {
  expect(tagsOf(h(Input, { data: safeInput(data) }))).toEqual([`<meta content="${content}" name="robots">`]);
});

describe("graphs", () => {
  const nodesOf = (...documents) =>
    JSON.parse(/\{.*\}/.exec(tagsOf(...documents.map((data) => h(Graph, { data })))[0])[0])["@graph"];

  test("a blank id is local to its document", () => {
    const document = (name) => [{ "@id": "_:b0", name }, { about: { "@id": "_:b0" } }];
    const [first, aboutFirst, second, aboutSecond] = nodesOf(document("A"), document("B"));
    expect([first.name, second.name]).toEqual(["A", "B"]);
    expect([aboutFirst.about["@id"], aboutSecond.about["@id"]]).toEqual([first["@id"], second["@id"]]);
    expect(first["@id"]).not.toBe(second["@id"]);
  });

  test.each([undefined, null, "", []].map((value) => [value]))(
    "a property of %j replaces nothing",
    (name) => {
      expect(nodesOf({ "@id": "#a", name: "A" }, { "@id": "#a", name })).toEqual([
        { "@id": "#a", name: "A" },
      ]);
    },
  );
});

describe("past a limit", () => {
  const deep = Array.from({ length: 50_000 }).reduce((inner) => ({ inner }), { name: "N" });
  const many = Array.from({ length: 200_000 }, (_, index) => `${index}`);

  test.each([
    ["seo() jsonLd is nested more than 200 deep", () => seo({ jsonLd: deep })],
    ["<JsonLd graph> data is nested more than 200 deep", () => tagsOf(h(Graph, { data: deep }))],
    ["<JsonLd> data", () => tagsOf(h(Head, null, h(JsonLd, { data: deep })))],
    ["seo() article.tags has 200000 items. The limit is 10000", () => seo({ article: { tags: many } })],
    ["useSeoMeta() articleTag has 200000 items", () => tagsOf(h(Flat, { data: { articleTag: many } }))],
  ])("the error says: %s", (message, run) => expect(run).toThrow(message));

  test("safeInput drops and reports, and the page stays hidden", () => {
    const dropped = [];
    const { meta, script } = safeInput(
      { meta: [{ property: "article:tag", content: many }], metaRobots: "noindex", structuredData: deep },
      { onDrop: (path) => dropped.push(path) },
    );
    expect([meta.length, meta.at(-1), script]).toEqual([10_000, { name: "robots", content: "noindex" }, []]);
    expect(dropped).toEqual(expect.arrayContaining(["meta[0]", "structuredData"]));
  });
});
