import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { SourceMap } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import masthead from "@masthead/vite";
import { headOf } from "testing";
import { build, createServer, preview } from "vite";
import { expect, onTestFinished, test } from "vitest";

const routes = {
  "/post/:id": ({ params, url }) =>
    params.id === "none" ? null : { title: `Post ${params.id}`, link: [{ rel: "canonical", href: url }] },
};
const BRAND = {
  "public/icon.svg": "shared",
  "brand/HEAD.json":
    '\ufeff{ "title": "Brand", "meta": [{ "name": "a", "content": "1" }], "link": [{ "rel": "icon", "href": "/icon.svg" }] }',
  "brand/head.staging.json": '[{ "name": "a", "content": "2" }]',
  "brand/icon.svg": "brand",
};

function project(options, files = {}, config = {}) {
  const root = mkdtempSync(join(tmpdir(), "masthead-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const [name, content] of Object.entries({
    "index.html": "<!doctype html><head><title>App</title></head><body></body>",
    ...files,
  })) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), content);
  }
  const address = { host: "127.0.0.1", port: 0 };
  return {
    config: {
      root,
      configFile: false,
      logLevel: "silent",
      plugins: [masthead(options)],
      server: address,
      preview: address,
      ...config,
    },
    read: (name) => readFileSync(join(root, "dist", name), "utf8"),
    has: (name) => existsSync(join(root, "dist", name)),
  };
}

async function urlOf(starting) {
  const server = await starting;
  onTestFinished(() => server.close());
  await server.listen?.();
  return server.resolvedUrls.local[0];
}

test("head sets index.html's own tags for the mode", async () => {
  const { config, read } = project({ head: ({ mode }) => ({ title: `<${mode}>` }) }, {}, { mode: "staging" });
  await build(config);
  expect(read("index.html")).toBe("<!doctype html><head><title>&lt;staging&gt;</title></head><body></body>");
});

test.each([
  ["production", "1"],
  ["staging", "2"],
])("a site folder gives its tags and files in %s", async (mode, content) => {
  const { config, read, has } = project({ site: "brand" }, BRAND, { mode, base: "/app/" });
  await build(config);
  expect(headOf(read("index.html"))).toEqual([
    "<title>Brand",
    `<meta content="${content}" name="a">`,
    '<link href="/app/icon.svg" rel="icon">',
  ]);
  expect([read("icon.svg"), has("HEAD.json"), has("head.staging.json")]).toEqual(["brand", false, false]);
});

test.each([
  ['{\n "title": "a",\n}', /head\.json:3:1: invalid JSON/],
  ['{ "titel": "a" }', /head\.json: Unknown key "titel"/],
])("a broken head.json is named", async (json, message) => {
  await expect(build(project({ site: "brand" }, { "brand/head.json": json }).config)).rejects.toThrow(
    message,
  );
});

test("the dev server has the site's files and the routes' tags", async () => {
  const url = await urlOf(createServer(project({ site: "brand", routes }, BRAND).config));
  expect(headOf(await (await fetch(`${url}post/1`)).text())).toEqual(
    expect.arrayContaining(["<title>Post 1", '<meta content="1" name="a">']),
  );
  expect(await (await fetch(`${url}icon.svg`)).text()).toBe("brand");
  expect((await fetch(`${url}post/none`)).status).toBe(404);
});

test("a build writes a file per path, a fallback and a sitemap, and the preview server injects the rest", async () => {
  const options = {
    routes: { ...routes, "/": () => ({ title: "Home" }) },
    siteUrl: "https://site.test",
    sitemap: true,
  };
  const { config, read } = project({ ...options, paths: async () => ["/", "/post/caf%C3%A9"] });
  await build(config);
  expect(headOf(read("post/café/index.html"))).toEqual([
    "<title>Post café",
    '<link href="https://site.test/post/caf%C3%A9" rel="canonical">',
  ]);
  expect([headOf(read("index.html")), headOf(read("200.html"))]).toEqual([["<title>Home"], ["<title>App"]]);
  expect(read("sitemap.xml")).toContain("<loc>https://site.test/post/caf%C3%A9</loc>");
  expect(read("robots.txt")).toContain("Sitemap: https://site.test/sitemap.xml");

  const url = await urlOf(preview(config));
  expect(headOf(await (await fetch(`${url}post/2`)).text())).toEqual([
    "<title>Post 2",
    `<link href="${url}post/2" rel="canonical">`,
  ]);
});

test.each([
  [["/../out"], "it would leave its folder"],
  [["/post/none"], 'answered "not found"'],
  [["/a?b"], "ignores the query"],
])("the paths %j fail the build", async (paths, message) => {
  await expect(build(project({ routes, paths, siteUrl: "https://site.test" }).config)).rejects.toThrow(
    message,
  );
});

test("paths from a generator reach both the pages and the sitemap", async () => {
  const paths = ["/post/1"].values();
  const { config, read } = project({ routes, paths, siteUrl: "https://site.test", sitemap: true });
  await build(config);
  expect(headOf(read("post/1/index.html"))).toContain("<title>Post 1");
  expect(read("sitemap.xml")).toContain("<loc>https://site.test/post/1</loc>");
});

function transform(code, plugins = [{ name: "solid" }]) {
  const [plugin] = masthead();
  plugin.configResolved({ plugins });
  return plugin.transform.handler(code, "/src/Page.tsx");
}

test("mixed text in Solid becomes one expression, which maps back to its source", () => {
  const { code, map } = transform(
    'const é: string = "😀";\nconst a = <title>\n  All &amp;\n  posts ({count()}){/* note */}\n</title>;',
  );
  const lines = code.split("\n");
  expect(lines[1]).toBe('const a = <title>{__mastheadText(["All & posts (", (count()), ")", ])}</title>;');
  expect(new SourceMap(JSON.parse(map)).findEntry(1, lines[1].indexOf("count"))).toMatchObject({
    originalLine: 3,
    originalColumn: 10,
  });
});

test("plain text, and apps without Solid, are left alone", () => {
  expect(transform("<title>Plain</title>")).toBeUndefined();
  expect(transform("<title>A {b}</title>", [{ name: "vite:react" }])).toBeUndefined();
});
