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

test("it has a share title, media, profile, book, robots directives, player and app cards, and Facebook's id", () => {
  const { title, meta } = seo({
    siteUrl: "https://a.test",
    title: "Page",
    shareTitle: "Card",
    shareDescription: "Shared",
    video: { url: "/v.mp4", type: "video/mp4" },
    audio: "/a.mp3",
    profile: { firstName: "Ada" },
    book: { isbn: "1", releaseDate: new Date(0), authors: ["x", "y"] },
    robots: {
      noarchive: true,
      nosnippet: false,
      maxSnippet: -1,
      maxImagePreview: "large",
      maxVideoPreview: 0,
      unavailableAfter: "2030-01-01",
    },
    twitter: { player: { url: "/p", width: 4 }, app: { country: "DE", iphone: { id: 7, url: "acme://1" } } },
    facebookAppId: 5,
  });
  expect([title, ...meta.map(({ name, property, content }) => `${name ?? property} ${content}`)]).toEqual([
    "Page",
    "robots index, follow, noarchive, max-snippet:-1, max-image-preview:large, max-video-preview:0, unavailable_after:2030-01-01",
    "og:title Card",
    "og:description Shared",
    "og:type book",
    "og:video https://a.test/v.mp4",
    "og:video:type video/mp4",
    "og:audio https://a.test/a.mp3",
    "twitter:card player",
    "twitter:title Card",
    "twitter:description Shared",
    "twitter:player https://a.test/p",
    "twitter:player:width 4",
    "twitter:app:country DE",
    "twitter:app:id:iphone 7",
    "twitter:app:url:iphone acme://1",
    "book:author x",
    "book:author y",
    "book:isbn 1",
    "book:release_date 1970-01-01T00:00:00.000Z",
    "profile:first_name Ada",
    "fb:app_id 5",
  ]);
  expect(() => seo({ robots: { noArchive: true } })).toThrow('Unknown key "noArchive" in seo() robots');
});

test("a prop that a development tool adds to <Seo> is ignored", () => {
  expect(summarize({ title: "A", "data-tsd-source": "/src/page.tsx:1:1" })).toEqual(
    summarize({ title: "A" }),
  );
});
