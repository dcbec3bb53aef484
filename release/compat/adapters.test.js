import { describe, expect, test } from "vitest";
import { shell } from "../test/repository.js";
import { inRelease, RELEASES, TARGET_OF } from "./releases.js";

describe.each(RELEASES)("the adapters of release %s, on today's core", (commit) => {
  test.concurrent.each(Object.entries(TARGET_OF))(
    "%s passes that release's conformance suite",
    { timeout: 600_000 },
    async (framework, target) => {
      const run = `node_modules/.bin/vitest run conformance/${framework} -t "^'${target}' " --reporter=dot`;
      expect(await shell(`NO_COLOR=1 ${run}`, inRelease(commit))).toMatch(/Tests +\d{3,} passed/);
    },
  );

  test.each(Object.keys(TARGET_OF))("%s passes the type checker", async (framework) => {
    const folder = inRelease(commit, "packages", framework);
    expect(await shell("../../node_modules/.bin/tsc --noEmit --types node", folder)).toBe("");
  });
});
