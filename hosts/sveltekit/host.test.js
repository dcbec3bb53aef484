import { readFileSync } from "node:fs";
import { headOf } from "testing";
import { testHost } from "testing/host.js";
import { expect, test } from "vitest";

testHost(import.meta.url, ["dist/index.js"]);

test("a prerendered page has its tags", () => {
  expect(headOf(readFileSync(new URL("dist/prerendered/about.html", import.meta.url), "utf8"))).toContain(
    "<title>About | Site",
  );
});
