import assert from "node:assert/strict";

const og = (values) =>
  Object.entries(values)
    .map(
      ([key, content]) =>
        `<meta ${/^(og|article|fb):/.test(key) ? "property" : "name"}="${key}" content="${content}">`,
    )
    .join("");
const SITE = { "og:type": "website", "og:site_name": "Acme" };
const card = (title, image) =>
  og({ "og:title": title, "og:image": image, "twitter:card": "summary_large_image" }) +
  og({ "twitter:title": title, "twitter:image": image });
const graph = (...nodes) =>
  `<script type="application/ld+json" id="masthead-graph">${JSON.stringify({ "@context": "https://schema.org", "@graph": nodes })}</script>`;

// With a tag in the template, heads are compared in any order.
const template = { head: '<meta name="author" content="Template">' };
const head = (html) => template.head + html;

export default [
  {
    name: "Site",
    template,
    app: `<Site url="https://acme.test/" name={s.name ?? "Acme"} image={s.plain ? undefined : { url: "/site.png", width: 1200 }} />
      <Head titleTemplate="%s | Acme" defaultTitle="Home" />
      <If when={s.title}><Head>
        <title>{s.title}</title><meta name="description" content="About" /><link rel="canonical" href="/post" />
        <meta property="og:image" content={s.image} /><meta property="og:title" content={s.share} />
        <If when={s.image}><meta name="twitter:description" data-head-remove /></If>
      </Head></If>`,
    steps: [
      [
        { title: "Post" },
        head(`<title>Post | Acme</title><link rel="canonical" href="https://acme.test/post">`) +
          og({
            description: "About",
            "og:title": "Post",
            "og:description": "About",
            "og:url": "https://acme.test/post",
            ...SITE,
          }) +
          og({
            "og:image": "https://acme.test/site.png",
            "og:image:width": 1200,
            "twitter:card": "summary_large_image",
          }) +
          og({
            "twitter:title": "Post",
            "twitter:description": "About",
            "twitter:image": "https://acme.test/site.png",
          }),
      ],
      [
        { title: "Post", share: "Shared", image: "own.png" },
        head(`<title>Post | Acme</title><link rel="canonical" href="https://acme.test/post">`) +
          og({
            description: "About",
            "og:title": "Shared",
            "og:description": "About",
            "og:url": "https://acme.test/post",
            ...SITE,
          }) +
          og({ "og:image": "https://acme.test/own.png", "twitter:card": "summary_large_image" }) +
          og({ "twitter:title": "Shared", "twitter:image": "https://acme.test/own.png" }),
      ],
      [
        { plain: true, name: "New" },
        head("<title>Home</title>") +
          og({
            "og:title": "Home",
            ...SITE,
            "og:site_name": "New",
            "twitter:card": "summary",
            "twitter:title": "Home",
          }),
      ],
    ],
  },
  {
    name: "a layout's Seo under a page's own share tags",
    template,
    app: `<Seo title="Layout" image="https://acme.test/layout.png" />
      <If when={s.share}><Head>
        <meta property="og:title" content={s.share} /><meta property="og:image" content="https://acme.test/page.png" />
      </Head></If>`,
    steps: [
      [{ share: "Page" }, head("<title>Layout</title>") + card("Page", "https://acme.test/page.png")],
      [{}, head("<title>Layout</title>") + card("Layout", "https://acme.test/layout.png")],
    ],
  },
  {
    name: "Seo with relative and missing data under a Site",
    template,
    app: `<Site url="https://acme.test/" name="Acme" image={{ url: s.siteImage, alt: "Logo" }} />
      <Seo title="Post" image={{ url: s.image }} alternates={{ de: s.german }} />`,
    steps: [
      [{ image: "/x.png" }, head("<title>Post</title>") + og(SITE) + card("Post", "https://acme.test/x.png")],
      [
        { siteImage: "/logo.png" },
        head("<title>Post</title>") +
          og({ ...SITE, "og:image:alt": "Logo", "twitter:image:alt": "Logo" }) +
          card("Post", "https://acme.test/logo.png"),
      ],
    ],
  },
  {
    name: "useSeoMeta",
    app: { setup: "useSeoMeta(() => s.flat);", markup: "<p>Page</p>" },
    steps: [
      [
        {
          flat: {
            ogImageWidth: 8,
            ogImage: "/a.png",
            twitterCard: "summary",
            title: "T",
            ogTitle: "O",
            fbAppId: 1,
            ogUrl: undefined,
          },
        },
        `<title>T</title>${og({ "og:title": "O", "og:image": "/a.png", "og:image:width": 8, "twitter:card": "summary", "fb:app_id": 1 })}`,
      ],
      [
        {
          flat: {
            ogImage: [{ url: "/a.png", alt: "A" }, "/b.png"],
            articleTag: ["x", "y"],
            keywords: ["k", "l"],
            robots: { index: false, maxSnippet: 0 },
          },
        },
        og({ "og:image": "/a.png", "og:image:alt": "A" }) +
          og({ "og:image": "/b.png", "article:tag": "x" }) +
          og({ "article:tag": "y", keywords: "k,l", robots: "noindex, follow, max-snippet:0" }),
      ],
    ],
    checks: {
      async "refuses an unknown key by name"(tools) {
        await assert.rejects(
          async () => tools.render({ flat: { ogTitel: "T" } }),
          /Unknown key "ogTitel" in useSeoMeta/,
        );
      },
    },
  },
  {
    name: "JsonLd graph",
    app: `<Head priority={s.priority}>
        <JsonLd graph data={[{ "@id": "#org", "@type": "Organization", name: "Layout" }, { "@type": "WebSite" }]} />
      </Head>
      <If when={s.name}><Head>
        <JsonLd graph data={{ "@context": "https://schema.org", "@id": "#org", name: s.name, url: "/" }} />
        <JsonLd graph data={{ "@graph": [{ "@type": "Article" }, { "@type": "WebSite" }] }} />
      </Head></If>`,
    steps: [
      [
        { name: "Page" },
        graph(
          { "@id": "#org", "@type": "Organization", name: "Page", url: "/" },
          { "@type": "WebSite" },
          { "@type": "Article" },
        ),
      ],
      [
        { name: "Page", priority: 1 },
        graph(
          { "@id": "#org", name: "Layout", url: "/", "@type": "Organization" },
          { "@type": "Article" },
          { "@type": "WebSite" },
        ),
      ],
      [{}, graph({ "@id": "#org", "@type": "Organization", name: "Layout" }, { "@type": "WebSite" })],
    ],
  },
];
