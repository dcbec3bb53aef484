// One page as each CMS answers for it. The shapes are those of each CMS's API reference.
export const PAGE = {
  title: "Tides & moons",
  description: "How to read them",
  url: "https://acme.example/tides",
  image: "https://cms.example/uploads/tides.png",
};
const { title, description, url, image } = PAGE;
const escaped = "Tides &amp; moons";
export const SCHEMA = { "@context": "https://schema.org", "@graph": [{ "@type": "WebPage", "@id": url }] };

const yoastJson = {
  title: escaped,
  description,
  robots: {
    index: "noindex",
    follow: "follow",
    "max-snippet": "max-snippet:-1",
    "max-image-preview": "max-image-preview:large",
    "max-video-preview": "max-video-preview:-1",
  },
  canonical: url,
  og_locale: "en_US",
  og_type: "article",
  og_title: escaped,
  og_url: url,
  og_site_name: "Acme",
  article_published_time: "2026-05-06T08:00:00+00:00",
  og_image: [{ width: 1200, height: 630, url: image, type: "image/png" }],
  author: "Acme",
  twitter_card: "summary_large_image",
  twitter_misc: { "Est. reading time": "2 minutes" },
  schema: SCHEMA,
};

const markup = (comment, robots, schemaClass) => `<!-- ${comment} -->
<title>${escaped}</title>
<meta name="description" content="${description}" />
<meta name="robots" content="${robots}" />
<link rel="canonical" href="${url}" />
<meta property="og:image" content="${image}" />
<script type="application/ld+json" class="${schemaClass}">${JSON.stringify(SCHEMA)}</script>
<!-- / ${comment} -->`;
const yoastMarkup = markup("Yoast SEO plugin", "noindex, follow, max-snippet:-1", "yoast-schema-graph");

const datoMeta = (attributes) => ({ tag: "meta", attributes, content: null });
const datoTags = [
  { tag: "title", attributes: null, content: title },
  datoMeta({ name: "description", content: description }),
  datoMeta({ property: "og:image", content: image }),
  datoMeta({ name: "robots", content: "noindex" }),
  { tag: "link", attributes: { rel: "canonical", href: url }, content: null },
];

const upload = {
  url: "/uploads/tides.png",
  width: 1200,
  height: 630,
  mime: "image/png",
  alternativeText: null,
};
const strapi = {
  id: 7,
  metaTitle: title,
  metaDescription: description,
  keywords: null,
  metaRobots: "noindex",
  structuredData: SCHEMA,
  metaViewport: null,
  canonicalURL: url,
};

export const ANSWERS = {
  "Yoast's JSON": yoastJson,
  "Yoast's markup": yoastMarkup,
  "Yoast's get_head": { html: yoastMarkup, json: yoastJson, status: 200 },
  "a WordPress post": {
    id: 1,
    title: { rendered: "Other" },
    yoast_head: yoastMarkup,
    yoast_head_json: yoastJson,
  },
  "Rank Math's getHead": { success: true, head: markup("Rank Math", "follow, noindex", "rank-math-schema") },
  "DatoCMS's tags": datoTags,
  "a DatoCMS record": { title: "Other", _seoMetaTags: datoTags },
  "Strapi 4's component": { ...strapi, metaImage: { data: { id: 3, attributes: upload } }, metaSocial: [] },
  "Strapi 5's component": {
    ...strapi,
    metaImage: upload,
    openGraph: { id: 2, ogTitle: title, ogImage: null },
  },
};
