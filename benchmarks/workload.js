// The article page, once, as markup that JSX and Svelte both accept. `post` and `index` are in scope.

const ROOT = `
<meta charSet="utf-8" />
<meta name="viewport" content="width=device-width, initial-scale=1" />
<title>Acme</title>
<meta name="description" content="The journal of Acme" />
<meta name="theme-color" content="#14323c" />
<meta name="robots" content="index, follow" />
<meta property="og:site_name" content="Acme" />
<meta property="og:type" content="website" />
<meta property="og:locale" content="en_GB" />
<meta property="og:image" content="https://acme.test/default.png" />
<meta name="twitter:card" content="summary_large_image" />
<meta name="twitter:site" content="@acme" />
<link rel="icon" href="/icon.svg" type="image/svg+xml" />
<link rel="apple-touch-icon" href="/touch.png" />
<link rel="license" href="/licence" />
<link rel="search" href="/search.xml" />`;

const SECTION = `
<title>Journal</title>
<meta name="description" content="Articles from Acme" />
<meta property="og:type" content="article" />
<meta property="article:section" content="Journal" />
<link rel="alternate" type="application/rss+xml" href="/journal/rss.xml" />
<link rel="index" href="/journal" />`;

const PAGE = `
<title>{post.title}</title>
<meta name="description" content={post.summary} />
<meta name="author" content={post.author} />
<link rel="canonical" href={post.url} />
<meta property="og:title" content={post.title} />
<meta property="og:description" content={post.summary} />
<meta property="og:url" content={post.url} />
<meta property="og:image" content={post.image} />
<meta property="og:image:width" content="1200" />
<meta property="og:image:height" content="630" />
<meta property="article:published_time" content={post.date} />
<meta property="article:author" content={post.author} />
<meta name="twitter:title" content={post.title} />
<meta name="twitter:description" content={post.summary} />
<meta name="twitter:image" content={post.image} />
<link rel="alternate" hrefLang="de" href={post.url + "?de"} />
<link rel="alternate" hrefLang="fr" href={post.url + "?fr"} />
<link rel="next" href={post.url + "/2"} />`;

const WIDGET = '<meta name={"widget-" + index} content={post.author} />';

export const TAGS = { ROOT, SECTION, PAGE, WIDGET };

export const POSTS = ["First", "Second"].map((name, day) => ({
  title: `${name} article: tides & currents`,
  summary: `The ${name} summary, which is about as long as the summary of a real article would be.`,
  author: `${name} Author`,
  url: `https://acme.test/journal/${name}`,
  image: `https://acme.test/images/${name}.png`,
  date: `2026-03-1${day}T09:00:00Z`,
}));

const preloads = Array.from(
  { length: 12 },
  (_, index) => `<link rel="modulepreload" crossorigin href="/assets/chunk-${index}-4f9a1c2e.js">`,
);

/** An index.html as Vite builds it. */
export const indexHtml = (content) => `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>Acme</title>
    <meta name="description" content="The journal of Acme">
    <meta property="og:image" content="https://acme.test/default.png">
    <link rel="icon" href="/icon.svg">
    <script type="module" crossorigin src="/assets/index-4f9a1c2e.js"></script>
    ${preloads.join("\n    ")}
    <link rel="stylesheet" crossorigin href="/assets/index-4f9a1c2e.css">
  </head>
  <body>
    <div id="app">${content}</div>
  </body>
</html>`;

/** The contenders of the start-up benchmark, and the name of each one's entry. */
export const STARTERS = { floor: "floor", Masthead: "masthead", "@unhead/react": "unhead" };
