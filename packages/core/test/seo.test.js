import { createHead, seo } from "@masthead/core";
import { expect, test } from "vitest";

function summarize(data) {
  const head = createHead();
  head.add(seo(data));
  return head
    .tags()
    .map(
      ({ tag, attrs, text }) =>
        `${attrs.name ?? attrs.property ?? attrs.hreflang ?? attrs.rel ?? tag} ${text ?? attrs.content ?? attrs.href}`,
    );
}

test("one call gives the title, description, canonical, share tags and JSON-LD", () => {
  expect(
    summarize({
      title: "T",
      description: "D",
      siteUrl: "https://acme.test",
      url: "/post",
      image: [{ url: "/1.png", width: 1200, height: 630, alt: "One" }, new URL("https://cdn.test/2.png")],
      siteName: "Acme",
      locale: "en-GB",
      alternates: { de: "/de/post" },
      robots: { index: false },
      twitter: { site: "@acme" },
      article: { publishedTime: new Date(0), tags: ["a", "b"] },
      jsonLd: { "@type": "Article" },
    }),
  ).toEqual([
    "title T",
    "description D",
    "og:title T",
    "og:description D",
    "og:url https://acme.test/post",
    "og:type article",
    "og:site_name Acme",
    "og:locale en_GB",
    "og:image https://acme.test/1.png",
    "og:image:width 1200",
    "og:image:height 630",
    "og:image:alt One",
    "og:image https://cdn.test/2.png",
    "twitter:site @acme",
    "twitter:card summary_large_image",
    "twitter:title T",
    "twitter:description D",
    "twitter:image https://acme.test/1.png",
    "twitter:image:alt One",
    "article:published_time 1970-01-01T00:00:00.000Z",
    "article:tag a",
    "article:tag b",
    "canonical https://acme.test/post",
    "robots noindex, follow",
    "de https://acme.test/de/post",
    'script {"@type":"Article"}',
  ]);
});

test("what is left out declares nothing", () => {
  expect(summarize({ title: undefined })).toEqual([]);
});

test.each([
  [{ titel: "x" }, 'Unknown key "titel" in seo()'],
  [{ image: "/a.png" }, "seo() image must be an absolute URL, or a relative one beside an absolute siteUrl"],
  [{ image: { src: "/a.png" } }, 'Unknown key "src" in seo() image'],
  [{ twitter: "@acme" }, "seo() twitter must be an object"],
  [{ description: ["a"] }, "seo() description must be a string"],
  [{ article: { modifiedTime: new Date("x") } }, "article.modifiedTime must be a valid date"],
  [{ jsonLd: "{}" }, "seo() jsonLd must be an object"],
])("%j is refused with its key", (data, message) => {
  expect(() => seo(data)).toThrow(message);
});
