import { readFileSync } from "node:fs";
import { headOf } from "testing";
import { testHost } from "testing/host.js";
import { expect, test } from "vitest";

testHost(import.meta.url, ["dist/index.js"], {
  "/own":
    '<html lang="en"><meta charset="utf-8"><title>Own</title><meta name="description" content="Layout">',
});

test("a prerendered page has its tags", () => {
  expect(headOf(readFileSync(new URL("dist/prerendered/about.html", import.meta.url), "utf8"))).toContain(
    "<title>About | Site",
  );
});
