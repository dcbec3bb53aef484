import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { inject, notFound } from "@masthead/inject";
import { createHandler } from "@masthead/inject/node";
import { headOf, launchBrowser, listen, liveHead, recordWrites } from "testing";
import { build } from "vite";
import { describe, expect, onTestFinished, test } from "vitest";
import { GENERATED, ROOT, shell, write } from "../test/repository.js";
import { importFrom, inRelease, RELEASES } from "./releases.js";

const TEMPLATE = `<!doctype html><html lang="en" class="base"><head><meta charset="utf-8"><title>App</title>
<link rel="canonical" href="https://site.test/"></head><body><a href="/post">Post</a><script src="/app.js"></script></body></html>`;

// One of each thing that a stored head can hold.
const POST = {
  title: "Tides & <currents>",
  meta: [
    { property: "og:image", content: "https://site.test/a.png" },
    { name: "google-site-verification", content: "code" },
  ],
  link: [{ rel: "canonical", "data-head-remove": true }],
  script: [{ type: "application/ld+json", text: { name: "é</script>" } }],
  htmlAttrs: { lang: "de", class: "post", style: "color: red;top: 0" },
};

const ask = (handle, path) =>
  handle(
    new Request(`https://site.test${path}`),
    () => new Response(TEMPLATE, { headers: { "content-type": "text/html" } }),
  );

/** A client-only app on the core in `tree`. */
async function bundleApp(tree) {
  const source = `import { createHead } from ${JSON.stringify(join(tree, "packages/core/dist/index.js"))};
    const head = createHead();
    window.page = head.add(location.pathname.startsWith("/post") ? ${JSON.stringify(POST)} : { title: "Home" });
    head.attach(document);`;
  const entry = write(join(GENERATED, "stored-app.js"), source);
  const [{ output }] = await build({
    configFile: false,
    logLevel: "error",
    build: { write: false, lib: { entry, formats: ["iife"], name: "app" } },
  });
  return output[0].code;
}

describe.each(RELEASES)("what release %s stored", (commit) => {
  test.each([
    ["/post", 200],
    ["/gone", 404],
  ])("its cache entry for %s is served without asking the route", async (path, status) => {
    const entries = new Map();
    const store = {
      get: async (key) => entries.get(key),
      set: async (key, value) => entries.set(key, value),
    };
    const released = await importFrom(commit, "packages/inject/dist/index.js");
    const routes = { "/post": () => POST, "/gone": () => notFound({ title: "Gone" }) };
    const then = await (await ask(released.inject({ routes, cache: { store } }), path)).text();
    await expect.poll(() => entries.size).toBe(1);

    const now = await ask(inject({ routes: { "/*": () => ({ title: "Asked" }) }, cache: { store } }), path);
    expect([now.status, headOf(await now.text())]).toEqual([status, headOf(then)]);
  });

  test("its snapshot is served, checked, adopted by today's core, and taken again", async () => {
    const dist = mkdtempSync(join(tmpdir(), "masthead-"));
    onTestFinished(() => rmSync(dist, { recursive: true }));
    write(join(dist, "index.html"), TEMPLATE);
    write(join(dist, "app.js"), await bundleApp(inRelease(commit)));
    const snapshot = `node packages/cli/bin.js snapshot ${dist} --site-url https://site.test`;
    await shell(snapshot, inRelease(commit));
    const stored = () => readFileSync(join(dist, "post/index.html"), "utf8");
    const released = stored();
    expect(headOf(released)).toContain("<title>Tides & <currents>");
    expect(await shell(`node packages/cli/bin.js check ${dist} || true`, ROOT)).toContain("2 pages");

    write(join(dist, "app.js"), await bundleApp(ROOT));
    const [site, browser] = [await listen(createHandler({ root: dist })), await launchBrowser()];
    onTestFinished(() => Promise.all([site.close(), browser.close()]));
    const page = await browser.newPage();
    await page.route("**/app.js", (route) =>
      route.fulfill({ body: `(${recordWrites})();${readFileSync(join(dist, "app.js"))}` }),
    );
    await page.goto(`${site.url}/post`);
    expect([await liveHead(page), await page.evaluate("takeWrites()")]).toEqual([headOf(released), []]);
    await page.evaluate("page.remove()");
    expect((await liveHead(page)).sort()).toEqual(headOf(TEMPLATE).sort());

    await shell(snapshot, ROOT);
    expect(headOf(stored())).toEqual(headOf(released));
    expect(readFileSync(join(dist, "200.html"), "utf8")).toBe(TEMPLATE);
  });
});
