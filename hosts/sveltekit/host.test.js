import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { testHost } from "../harness/checks.js";
import { plainHead, tagsIn } from "../harness/expected.js";

testHost(import.meta.url, {
  packages: ["core", "svelte"],
  build: "vite build",
  start: "node dist/index.js",
  dev: "vite --host $HOST --port $PORT",
  recipe: ["src/hooks.server.js"],
  postFile: "src/routes/post/[id]/+page.svelte",
  hasNonce: true,
  heads: { "/about": plainHead("About | Site") },
  moreInProduction({ folder }) {
    test("a prerendered page has its tags, beside those of svelte:head", () => {
      const html = readFileSync(join(folder(), "dist/prerendered/about.html"), "utf8");
      expect(tagsIn(html)).toEqual(tagsIn(plainHead("About | Site")));
      expect(html).toContain('<meta name="rating" content="general"');
    });
  },
});
