import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { launchBrowser, listen, startProgram, watchProblems } from "testing";
import { testHost } from "testing/host.js";
import { expect, onTestFinished, test } from "vitest";

testHost(import.meta.url, ["server.js"]);

test("the shell is sent while data loads, and the late title follows", async () => {
  let answer;
  const source = await listen((_, response) => (answer = (text) => response.end(text)));
  const cwd = fileURLToPath(new URL(".", import.meta.url));
  const [server, browser] = await Promise.all([
    startProgram(["server.js"], { cwd, env: { NODE_ENV: "production" } }),
    launchBrowser(),
  ]);
  onTestFinished(() => Promise.all([browser.close(), server.close(), source.close()]));

  const page = await browser.newPage();
  const problems = watchProblems(page);
  await page.goto(`${server.url}/slow?from=${new URL(source.url).port}`, { waitUntil: "commit" });
  await expect.poll(() => page.title()).toBe("Loading | Site");
  await expect.poll(() => answer).toBeDefined();
  answer("Late");
  await expect.poll(() => page.title()).toBe("Late | Site");
  await page.click('a[href="/about"]');
  await expect.poll(() => page.title()).toBe("About | Site");
  expect(problems).toEqual([]);
});

test("the manual's recipe is this app's entry", () => {
  const read = (path) => readFileSync(new URL(path, import.meta.url), "utf8");
  expect(read("../../docs/server-rendering.md")).toContain(read("app/entry.server.jsx"));
});
