// An app with lazy routes, an API, a base path and a sitemap of its own.
import { execFile } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { createHandler } from "@masthead/inject/node";
import { headOf, launchBrowser, listen, liveHead, watchProblems } from "testing";
import { build } from "vite";
import { afterAll, beforeAll, expect, test } from "vitest";

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const root = mkdtempSync(join(tmpdir(), "masthead-"));
const read = (file) => readFileSync(join(root, "app", file), "utf8");
const forCrawlers = (lines) => lines.filter((line) => /^<title|robots|canonical/.test(line));
const OWN = [
  "<title>Own",
  '<link href="https://site.test/app/own" rel="canonical">',
  '<meta content="noindex" name="robots">',
];
const HEADS = { "": ["<title>Site"], post: ["<title>Tides | Site"], own: OWN };
let browser;
let host;
let output;

beforeAll(async () => {
  await build({
    root: here("app"),
    base: "/app/",
    configFile: false,
    logLevel: "error",
    build: { outDir: join(root, "app") },
  });
  const serveFiles = createHandler({ root });
  host = await listen(async (request, response) =>
    request.url === "/api/post"
      ? response.end(JSON.stringify({ title: await text(request) }))
      : serveFiles(request, response),
  );
  const flags = ["--site-url", "https://site.test/app/", "--proxy", `/api=${host.url}`, "--body", "--strict"];
  [browser, output] = await Promise.all([
    launchBrowser(),
    promisify(execFile)(process.execPath, [
      here("../../packages/cli/bin.js"),
      "snapshot",
      join(root, "app"),
      ...flags,
    ]),
  ]);
});
afterAll(async () => {
  await browser?.close();
  host?.close();
  rmSync(root, { recursive: true });
});

test("it tells of its progress, and lists what it wrote", () => {
  expect(output.stdout).toMatch(
    /^\[1\/1\] \/app\/\n\[2\/3\].*own\/index.html +Own \(not for the sitemap: it says noindex\).*Wrote 3 pages/s,
  );
  expect(output.stderr).toBe("");
});

test("the sitemap keeps its entries, and gains the page that is new", () => {
  const shipped = readFileSync(here("app/public/sitemap.xml"), "utf8");
  expect(read("sitemap.xml")).toBe(
    shipped.replace("</urlset>", "<url><loc>https://site.test/app/post</loc></url>\n$&"),
  );
});

test("JSON-LD that React renders is kept, and a script with a trigger is not", () => {
  expect(headOf(read("own/index.html"))).toContain('<script type="application/ld+json">{"@type":"Thing"}');
  expect(read("own/index.html")).not.toContain("idle.js");
});

test.each(Object.keys(HEADS))(
  "/app/%s is right with no script, starts, and takes its tags along",
  async (name) => {
    const crawler = await browser.newPage({ javaScriptEnabled: false });
    await crawler.goto(`${host.url}/app/${name}`);
    expect(forCrawlers(headOf(await crawler.content())).sort()).toEqual(HEADS[name].toSorted());
    expect(await crawler.innerText("#root h1")).toMatch(/^(Home|Tides|Own)$/);

    const page = await browser.newPage();
    const problems = watchProblems(page);
    await page.goto(`${host.url}/app/${name}`);
    await page.waitForFunction("window.idleRuns");
    for (const [step, next] of [name, "", "own", "post"].entries()) {
      await expect.poll(() => page.locator("h1").count()).toBe(1);
      if (step > 0) await page.click(`a[href="/app/${next}"]`);
      await expect.poll(async () => forCrawlers(await liveHead(page)).sort()).toEqual(HEADS[next].toSorted());
      expect(await page.locator('script[type="application/ld+json"]').count()).toBe(next === "own" ? 1 : 0);
    }
    expect([
      await page.evaluate("idleRuns"),
      problems.filter((line) => !line.startsWith("[masthead]")),
    ]).toEqual([1, []]);
  },
);
