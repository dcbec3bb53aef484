// Each recipe of docs/link-previews.md, run as it is written, serves a deep link to a crawler.
import { rmSync } from "node:fs";
import { join } from "node:path";
import { Miniflare } from "miniflare";
import { headOf } from "testing";
import { build } from "vite";
import { beforeAll, expect, onTestFinished, test } from "vitest";
import { startQuietProgram } from "./programs.js";
import { blocksOf, GENERATED, shell, write } from "./repository.js";

const app = join(GENERATED, "link-previews");
const blocks = blocksOf("docs/link-previews.md").filter(({ file }) => file);
const POSTS = `export const findPost = async (id) => ({ title: "Post " + id, cover: "/cover.png" });
  export async function* allPosts() { yield { id: "1", changed: "2026-01-02" }; }`;

beforeAll(async () => {
  rmSync(app, { recursive: true, force: true });
  for (const { file, code } of blocks) write(join(app, file), code);
  write(join(app, "posts.ts"), POSTS);
  write(join(app, "index.html"), "<!doctype html><html><head><title>App</title></head><body></body></html>");
  write(join(app, "sites/acme/head.json"), "{}");
  await shell("BRAND=acme ../../node_modules/.bin/vite build --logLevel error", app);
});

/** Takes the types off a recipe. For a Worker it also bundles what that imports, as Wrangler does. */
async function compile(file, isWorker) {
  const worker = {
    target: "webworker",
    noExternal: true,
    resolve: { conditions: ["workerd", "worker", "browser", "module"] },
  };
  const { output } = await build({
    root: app,
    configFile: false,
    logLevel: "error",
    ssr: isWorker ? worker : { external: true },
    build: { ssr: file, write: false, rolldownOptions: { output: { codeSplitting: false } } },
  });
  return isWorker ? output[0].code : write(join(app, `${file}.js`), output[0].code);
}

async function expectCard(url, id) {
  const response = await fetch(`${url}/post/${id}`, {
    headers: { accept: "*/*", range: "bytes=0-32768" },
    redirect: "manual",
  });
  expect(response.ok).toBe(true);
  expect(headOf(await response.text())).toContain(`<meta content="Post ${id}" property="og:title">`);
}

async function startWorkerd(script, runsWorkerFirst) {
  const { compatibility_date, assets, kv_namespaces } = JSON.parse(
    blocks.find(({ file }) => file === "wrangler.json").code,
  );
  const workerd = new Miniflare({
    modules: true,
    script,
    cf: false,
    host: "127.0.0.1",
    compatibilityDate: compatibility_date,
    kvNamespaces: kv_namespaces.map(({ binding }) => binding),
    assets: {
      directory: join(app, assets.directory),
      binding: assets.binding,
      routerConfig: {
        has_user_worker: runsWorkerFirst,
        invoke_user_worker_ahead_of_assets: runsWorkerFirst && assets.run_worker_first,
      },
      assetConfig: { not_found_handling: assets.not_found_handling },
    },
  });
  onTestFinished(() => workerd.dispose());
  return (await workerd.ready).origin;
}

test.each(["server.ts", "express.ts"])("%s", async (file) => {
  const url = await startQuietProgram([await compile(file)], { cwd: app });
  for (const id of ["2", "intro-to-node.js"]) await expectCard(url, id);
});

const AS_PAGES = `import { onRequest } from "./_middleware.ts";
  export default { fetch: (request, env) => onRequest({ request, env, next: (asked) => env.ASSETS.fetch(asked) }) };`;

test.each(["worker.ts", "pages.ts"])(
  "%s, in workerd, where an unlisted path has none of the home page's tags",
  async (file) => {
    write(join(app, "pages.ts"), AS_PAGES);
    write(join(app, "dist/index.html"), '<!doctype html><title>Home</title><link rel="canonical" href="/">');
    const url = await startWorkerd(await compile(file, true), true);
    for (const id of ["2", "intro-to-node.js"]) await expectCard(url, id);
    const headAt = async (path) => headOf(await (await fetch(url + path)).text());
    expect([await headAt("/other"), (await headAt("/"))[0]]).toEqual([["<title>App"], "<title>Home"]);
  },
);

test("vite.config.ts gives a page that Cloudflare's static assets serve at its canonical address", async () => {
  await expectCard(await startWorkerd("export default {}", false), "1");
});

test("sitemap.ts lists a post among its own alternates", async () => {
  const { handle } = await import(await compile("sitemap.ts"));
  const xml = await (await handle(new Request("https://acme.example/sitemap.xml"))).text();
  expect(xml).toMatch(/<loc>(https:..acme.example.post.1)<.*hreflang="en" href="\1"/);
});
