import { fileURLToPath } from "node:url";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { headOf, launchBrowser, liveHead, recordWrites, startProgram, watchProblems } from "./index.js";

const COMMON = '<meta charset="utf-8">';
const HEADS = {
  "/post/1": `<html lang="de">${COMMON}<title>Post 1 | Site</title><meta name="description" content="Post">`,
  "/about": `<html lang="en">${COMMON}<title>About | Site</title><meta name="description" content="Layout"><meta name="author" content="Own">`,
  "/": `<html lang="en">${COMMON}<title>Site</title><meta name="description" content="Layout">`,
};

// Vite's and the hosts' own scripts and preloads are not under test.
const isOurs = (line) => !/modulepreload|<script|<style/.test(line);
const tidy = (lines) => lines.filter(isOurs).sort();

/** Runs the same checks on a host's production build, and on its dev server, where hydration warnings show. */
export function testHost(testFile, production, ownHeads = {}) {
  const heads = { ...ownHeads, ...HEADS };
  const cwd = fileURLToPath(new URL(".", testFile));
  const development = ["node_modules/vite/bin/vite.js", "--host", "127.0.0.1", "--port", "0"];

  describe.each([
    ["production", production],
    ["development", development],
  ])("in %s", (NODE_ENV, args) => {
    let [server, browser] = [];
    beforeAll(async () => {
      const env = { NODE_ENV, HOST: "127.0.0.1", NO_COLOR: "1", VITEST: "", TEST: "" };
      [server, browser] = await Promise.all([startProgram(args, { cwd, env }), launchBrowser()]);
      // The dev server reloads the first page once it has bundled the dependencies.
      const page = await browser.newPage();
      await page.goto(server.url, { waitUntil: "networkidle" });
      await page.waitForFunction('document[Symbol.for("masthead")]');
      await page.close();
    });
    afterAll(async () => {
      await browser.close();
      server.close();
    });

    test.each(Object.keys(heads))(
      "%s is served, hydrates cleanly, and navigates with no duplicate tag",
      async (path) => {
        expect(tidy(headOf(await (await fetch(server.url + path)).text()))).toEqual(
          tidy(headOf(heads[path])),
        );

        const page = await browser.newPage();
        const problems = watchProblems(page);
        await page.addInitScript(
          `document.addEventListener("readystatechange", ${recordWrites}, { once: true })`,
        );
        await page.goto(server.url + path);
        await page.waitForFunction('(window.isSameDocument = document[Symbol.for("masthead")]) && true');
        // A host sets its own title again as it hydrates.
        const isOurWrite = (write) => /title|text|description|set html/.test(write) && write !== "text Own";
        expect((await page.evaluate("takeWrites()")).filter(isOurWrite)).toEqual([]);

        for (const [next, head] of [...Object.entries(heads), ...Object.entries(heads).reverse()]) {
          await page.click(`a[href$="${next}"]`);
          await expect.poll(async () => tidy(await liveHead(page))).toEqual(tidy(headOf(head)));
        }
        expect([await page.evaluate("!!window.isSameDocument"), problems]).toEqual([true, []]);
        await page.close();
      },
    );
  });
}
