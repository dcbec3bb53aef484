import assert from "node:assert/strict";
import { addsUp, layered, link, meta, replaces } from "./layers.js";

export default [
  replaces(
    "one og:title and one canonical: the page's",
    meta("og:title", "L") + link("canonical", "/l"),
    meta("og:title", "P") + link("canonical", "/p"),
  ),
  replaces(
    "one base and one manifest",
    `<base href="/l/">${link("manifest", "/l.json")}`,
    `<base href="/p/">${link("manifest", "/p.json")}`,
  ),
  replaces(
    "name and property are one namespace, in any case",
    meta("og:title", "L"),
    '<meta name="OG:Title" content="P">',
  ),
  replaces(
    "an itemprop is an identity",
    '<meta itemProp="name" content="L">',
    '<meta itemProp="name" content="P">',
  ),
  replaces("a link's id is its identity", link("help", "/l", ' id="x"'), link("license", "/p", ' id="x"')),
  layered(
    "what the page does not mention is inherited",
    meta("og:title", "L") + meta("og:type", "website"),
    meta("og:title", "P"),
    meta("og:title", "P") + meta("og:type", "website"),
  ),
  addsUp(
    "light and dark theme colours both stay",
    meta("theme-color", "white", ' media="(prefers-color-scheme: light)"'),
    meta("theme-color", "black", ' media="(prefers-color-scheme: dark)"'),
  ),
  replaces(
    "three authors in one Head are all kept, in order",
    meta("author", "L"),
    meta("author", "B") + meta("author", "A") + meta("author", "C"),
  ),
  layered(
    "of two descriptions in one Head the last wins",
    "",
    meta("description", "A") + meta("description", "B"),
    meta("description", "B"),
  ),
  replaces(
    "the page's images replace the layout's with their sizes, and each image keeps its own width",
    meta("og:image", "/1") +
      meta("og:image:width", "1200") +
      meta("og:image", "/2") +
      meta("og:image:width", "1200"),
    meta("og:image", "/3") + meta("og:image", "/2"),
  ),
  layered(
    "the later alternate of a language wins",
    link("alternate", "/de", ' hrefLang="de"') + link("alternate", "/fr", ' hrefLang="fr"'),
    link("alternate", "/de1", ' hrefLang="de"') + link("alternate", "/de2", ' hrefLang="DE"'),
    link("alternate", "/de2", ' hrefLang="DE"') + link("alternate", "/fr", ' hrefLang="fr"'),
  ),
  addsUp(
    "RSS stays beside Atom",
    link("alternate", "/rss", ' type="application/rss+xml"'),
    link("alternate", "/atom", ' type="application/atom+xml"'),
  ),
  layered(
    "icons compete by size",
    link("icon", "/16", ' sizes="16x16"') + link("icon", "/32", ' sizes="32x32"'),
    link("icon", "/new", ' sizes="32x32"'),
    link("icon", "/16", ' sizes="16x16"') + link("icon", "/new", ' sizes="32x32"'),
  ),
  layered(
    "verification metas add up, and exact copies collapse",
    meta("google-site-verification", "a"),
    meta("google-site-verification", "a") + meta("google-site-verification", "b"),
    meta("google-site-verification", "a") + meta("google-site-verification", "b"),
  ),
  layered(
    "a page removes the layout's canonical until it leaves",
    link("canonical", "/l"),
    '<link rel="canonical" data-head-remove>',
    "",
  ),
  {
    name: "styles compete by id, else by their text",
    app: `<Head><style id="theme">{\`a{top:0}\`}</style><style>{\`b{top:0}\`}</style></Head>
      <Head><style id="theme">{\`a{top:1px}\`}</style><style>{\`b{top:0}\`}</style><style>{\`i{top:0}\`}</style></Head>`,
    steps: [[{}, '<style id="theme">a{top:1px}</style><style>b{top:0}</style><style>i{top:0}</style>']],
  },
  {
    name: "a meta with no content and a link with no target declare nothing",
    app: `<Head><meta name="description" content="Layout" /><link rel="canonical" href="/l" /></Head>
      <Head><meta name="description" content={s.post?.summary} /><link rel="canonical" href={s.post?.url} /></Head>`,
    steps: [
      [{}, meta("description", "Layout") + link("canonical", "/l")],
      [
        { post: { summary: "Post", url: "/p" } },
        meta("description", "Post") + link("canonical", "/p"),
        ["set meta content", "set link href"],
      ],
      [{}, meta("description", "Layout") + link("canonical", "/l")],
    ],
  },
  {
    name: "root attributes merge one by one, and classes add up",
    template: { html: ' lang="en" class="base"' },
    app: `<Head htmlAttrs={{ dir: "ltr", class: "app" }} />
      <If when={s.theme}><Head htmlAttrs={{ lang: "de", class: "base " + s.theme }} bodyAttrs={{ "data-page": 0 }} /></If>`,
    steps: [
      [{ theme: "dark" }, '<html lang="de" dir="ltr" class="base app dark"><body data-page="0">'],
      [{ theme: "light" }, '<html lang="de" dir="ltr" class="base app light"><body data-page="0">'],
      [{}, '<html lang="en" dir="ltr" class="base app">'],
    ],
    checks: {
      async "a font loader's class stays"(tools) {
        await tools.hydrate({ theme: "dark" });
        await tools.page.evaluate(() => document.documentElement.classList.add("fonts"));
        await tools.update({ theme: "light" });
        await tools.update({});
        await tools.expectHead('<html lang="en" dir="ltr" class="base app fonts">');
      },
    },
  },
  {
    name: "tags are written in the order that crawlers need",
    components: {
      Bulk: { setup: 'useHead({ style: [{ text: "/*" + "x".repeat(100000) + "*/" }] });' },
      Last: {
        setup: `useHead({ meta: [{ httpEquiv: "Content-Security-Policy", content: "img-src *" }, { charSet: "utf-8" }] });`,
      },
    },
    app: `<Bulk /><Head>
      <link rel="author" href="/me" /><link rel="preconnect" href="/cdn" /><meta property="og:title" content="T" />
      <title>T</title><meta name="viewport" content="width=device-width" /><base href="/" />
    </Head><Last />`,
    checks: {
      async "charset comes first, and share tags within 32 KB"({ render, template }) {
        const html = template.render(await render({}));
        const marks = [
          "charset",
          "Content-Security",
          "<base",
          "viewport",
          "<title",
          "og:title",
          "preconnect",
          "author",
          "<style",
        ];
        assert.deepEqual(
          marks.toSorted((a, b) => html.indexOf(a) - html.indexOf(b)),
          marks,
        );
        assert.ok(html.indexOf("charset") > 0 && html.indexOf("og:title") < 1024);
      },
    },
  },
];
