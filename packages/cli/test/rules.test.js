import { expect, test } from "vitest";
import { RULE_NAMES } from "../dist/check/rules/index.js";
import { checkJson, cleanPage, folderWith, png, rulesOf, siteWith } from "./cli.js";

const head = (tags) => cleanPage({ head: tags });
const swap = (from, to) => cleanPage().replace(from, to);
const canonical = (path) => `<link rel="canonical" href="${path}">`;
const alternate = (code, href = "https://site.test/") =>
  `<link rel="alternate" hreflang="${code}" href="${href}">`;
const style = (size) => `<style>${"x".repeat(size)}</style>`;

/** For each rule, the pages that trip it, and last a page that comes close and does not. */
const PAGES = {
  "missing-title": [swap(/<title>.*/, ""), cleanPage({ title: " " }), cleanPage()],
  "multiple-titles": [
    head("<title>Two</title>"),
    cleanPage({ body: "<svg><title>Icon</title></svg>", head: "<!-- <title>x</title> -->" }),
  ],
  "multiple-canonicals": [head(canonical("/") + canonical("/b")), head(canonical("/"))],
  "head-ends-early": [
    head("<div></div>"),
    head("stray"),
    head('<noscript><img src="/p"></noscript><link rel="icon" href="/i">'),
    head('<noscript><img src="/p"></noscript>'),
  ],
  "share-tag-in-body": [
    cleanPage({ body: '<meta property="og:type" content="a">' }),
    cleanPage({ body: '<meta itemprop="name" content="a">' }),
  ],
  "share-tag-too-late": [head(`${style(33_000)}<meta property="og:type" content="a">`), head(style(33_000))],
  "late-charset": [swap("<meta charset", `${style(1024)}$&`), swap("<meta charset", `${style(900)}$&`)],
  "relative-url": [cleanPage({ image: "/a.png" }), cleanPage({ image: "//cdn.test/a.png" }), cleanPage()],
  "invalid-json-ld": [
    head('<script type="application/ld+json">{&quot;a&quot;:1}</script>'),
    head('<script type="application/ld+json">{"a":{"b":{}}}</script>'),
  ],
  placeholder: [
    ...["__TITLE__", "$OG_TITLE", "{{ title }}", "%VITE_TITLE%", "undefined", "%s | Site"].map((title) =>
      cleanPage({ title }),
    ),
    cleanPage({ title: "50% off, $5 __init__", image: "https://site.test/%C3%A9%E2%82%AC.png" }),
  ],
  "missing-description": [swap('"description" content="Text"', '"description" content=""'), cleanPage()],
  "missing-share-tags": [swap(/<meta property="og:image".*/, ""), cleanPage()],
  "long-title": [cleanPage({ title: "x".repeat(61) }), cleanPage({ title: "😀".repeat(60) })],
  "long-description": [swap('"Text"', `"${"x".repeat(161)}"`), swap('"Text"', `"${"x".repeat(160)}"`)],
  "canonical-mismatch": [head(canonical("https://site.test/b")), head(canonical("https://SITE.test"))],
  "conflicting-robots": [
    head('<meta name="robots" content="index"><meta name="robots" content="none">'),
    head('<meta name="robots" content="noindex, follow">'),
  ],
  "likely-typo": [
    head('<meta property="og:titel" content="a">'),
    head('<link rel="cannonical" href="/">'),
    head('<meta name="msapplication-config" content="a"><link rel="author" href="/">'),
  ],
  "bad-hreflang": [
    ...["en_GB", "en-UK", "xx"].map((code) => head(alternate(code))),
    head(alternate("de", "/de")),
    head(alternate("de") + alternate("DE")),
    head(["en-gb", "zh-Hant", "x-default"].map((code) => alternate(code)).join("")),
  ],
  "preload-without-as": [
    head('<link rel="preload" href="/a">'),
    head('<link rel="preload" href="/a" as="script">'),
  ],
  "font-preload-without-crossorigin": [
    head('<link rel="preload" href="/a" as="font">'),
    head('<link rel="preload" href="/a" as="font" crossorigin>'),
  ],
};

const IMAGES = {
  "image-unreadable": [undefined, png(1200, 630)],
  "image-too-heavy": [png(1200, 630, 600_000), png(1200, 630, 599_000)],
  "image-too-narrow": [png(299, 299), png(300, 300)],
  "image-ratio": [png(1201, 300), png(1200, 300)],
  "image-format": [
    '<svg xmlns="http://www.w3.org/2000/svg" width="1200" height="630"></svg>',
    png(1200, 630),
  ],
};

async function expectTrips(rule, pages, ...flags) {
  const folder = folderWith(Object.fromEntries(pages.map((html, index) => [`${index}.html`, html])));
  const report = await checkJson(folder, "--off", "duplicate-title", ...flags);
  expect(report.pages.map(rulesOf)).toEqual([...pages.slice(1).map(() => [rule]), []]);
  expect(report.code).toBe(report.pages[0].findings[0].severity === "error" ? 1 : 0);
}

test.each(Object.entries(PAGES))("%s", (rule, pages) => expectTrips(rule, pages));

test.each(Object.entries(IMAGES))("%s", async (rule, [bad, good]) => {
  const url = await siteWith({ "/bad.img": bad, "/good.img": good });
  await expectTrips(
    rule,
    ["bad", "good"].map((name) => cleanPage({ image: `${url}/${name}.img` })),
    "--images",
  );
});

test("rendered-only", () =>
  expectTrips(
    "rendered-only",
    [cleanPage({ body: '<script>setTimeout(() => (document.title = "Late"), 100)</script>' }), cleanPage()],
    "--rendered",
  ));

test("duplicate-title", async () => {
  const copy = cleanPage({ title: "Copy", head: canonical("https://site.test/") });
  const { pages } = await checkJson(
    folderWith({ "a.html": cleanPage(), "b.html": cleanPage(), "c.html": copy, "d.html": copy }),
  );
  expect(pages.map(rulesOf)).toEqual([["duplicate-title"], ["duplicate-title"], [], []]);
});

test("every rule is tested here", () => {
  expect([...Object.keys({ ...PAGES, ...IMAGES }), "rendered-only", "duplicate-title"].sort()).toEqual(
    RULE_NAMES.toSorted(),
  );
});
