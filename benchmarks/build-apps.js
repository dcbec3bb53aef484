// Builds the workload for each library, in production mode, for the server and the browser.
import { mkdirSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import masthead from "@masthead/vite";
import { svelte } from "@sveltejs/vite-plugin-svelte";
import { build } from "vite";
import solid from "vite-plugin-solid";
import { STARTERS, TAGS } from "./workload.js";

const root = fileURLToPath(new URL(".", import.meta.url));
const { ROOT, SECTION, PAGE, WIDGET } = TAGS;

function write(file, source) {
  mkdirSync(`${root}.generated`, { recursive: true });
  writeFileSync(`${root}.generated/${file}`, source);
}

// A navigation replaces the page and its widgets, and keeps both layouts.
write(
  "react.jsx",
  `export function createApp(Head) {
    const Widget = ({ post, index }) => <li><Head>${WIDGET}</Head>{index}</li>;
    const Page = ({ post, indexes }) => <article><Head>${PAGE}</Head><h1>{post.title}</h1>
      <ul>{indexes.map((index) => <Widget key={index} post={post} index={index} />)}</ul></article>;
    const Section = ({ children }) => <section><Head>${SECTION}</Head>{children}</section>;
    const Root = ({ children }) => <main><Head>${ROOT}</Head>{children}</main>;
    return ({ post, indexes }) => <Root><Section><Page key={post.url} post={post} indexes={indexes} /></Section></Root>;
  }`,
);

const solidApp = (head) => `{
  const Widget = ({ post, index }) => <li>${head(WIDGET)}{index}</li>;
  const Page = ({ post, indexes }) => <article>${head(PAGE)}<h1>{post.title}</h1>
    <ul><For each={indexes}>{(index) => <Widget post={post} index={index} />}</For></ul></article>;
  return (props) => <main>${head(ROOT)}<section>${head(SECTION)}
    <Show when={props.post} keyed>{(post) => <Page post={post} indexes={props.indexes} />}</Show></section></main>;
}`;
write(
  "app.solid.jsx",
  `import { Link, Meta, Title } from "@solidjs/meta";
  import { Head } from "@masthead/solid";
  import { createResource, For, Show, Suspense } from "solid-js";
  function Late({ data, hasHead }) {
    const [index] = createResource(() => data);
    return <p>{index()}{hasHead && <Head><meta name={"late-" + index()} content="A value" /></Head>}</p>;
  }
  export const LateApp = ({ all, hasHead }) =>
    <main><Head><title>Page</title></Head>{all.map((data) => <Suspense><Late data={data} hasHead={hasHead} /></Suspense>)}</main>;
  export const createChanging = (Head) => (props) =>
    <>{props.hasTitle && <Head><title>Turn {props.turn}</title></Head>}<ul><For each={props.rows}>{(row) => <li>{row}</li>}</For></ul></>;
  export function createApp(Head) ${solidApp((tags) => `<Head>${tags}</Head>`)}
  export function createMetaApp() ${solidApp((tags) => tags.replace(/(<\/?)([a-z])/g, (_, start, first) => start + first.toUpperCase()))}`,
);

for (const [name, tag] of [
  ["Masthead", "Head"],
  ["Native", "svelte:head"],
]) {
  const component = (part, imports, tags, markup) =>
    write(
      `${name}${part}.svelte`,
      `<script>import { Head } from "@masthead/svelte"; ${imports.map((other) => `import ${other} from "./${name}${other}.svelte";`).join("")}
      const { post, index, indexes } = $props();</script><${tag}>${tags}</${tag}>${markup}`,
    );
  const title = name === "Masthead" ? "{#if hasTitle}<Head><title>Turn {turn}</title></Head>{/if}" : "";
  write(
    `${name}Changing.svelte`,
    `<script>import { Head, useMeta } from "@masthead/svelte"; const { hasTitle, hook, turn, rows } = $props();
    ${name === "Masthead" ? 'if (hook) useMeta({ name: hook, content: "1" });' : ""}</script>
    ${title}<ul>{#each rows as row (row)}<li>{row}</li>{/each}</ul>`,
  );
  component("Widget", [], WIDGET, "<li>{index}</li>");
  component(
    "Page",
    ["Widget"],
    PAGE,
    "<article><h1>{post.title}</h1><ul>{#each indexes as index}<Widget {post} {index} />{/each}</ul></article>",
  );
  component("Section", ["Page"], SECTION, "<section>{#key post}<Page {post} {indexes} />{/key}</section>");
  component("", ["Section"], ROOT, "<main><Section {post} {indexes} /></main>");
}

for (const side of ["server", "browser"]) {
  await build({
    root,
    configFile: false,
    logLevel: "error",
    plugins: [
      masthead(),
      solid({ ssr: true, include: /solid\.jsx$|@solidjs/ }),
      svelte({ configFile: false, onwarn() {} }),
    ],
    define: { "process.env.NODE_ENV": '"production"' },
    build: {
      ssr: side === "server",
      minify: false,
      modulePreload: false,
      outDir: `dist/${side}`,
      rolldownOptions: { input: `${root}apps/${side}.js`, output: { entryFileNames: "index.js" } },
    },
  });
}

for (const name of Object.values(STARTERS)) {
  await build({
    root,
    configFile: false,
    logLevel: "error",
    build: {
      modulePreload: false,
      outDir: "dist/start-up",
      emptyOutDir: false,
      rolldownOptions: {
        input: `${root}apps/start-up/${name}.js`,
        output: { entryFileNames: `${name}.js`, format: "iife" },
      },
    },
  });
}
