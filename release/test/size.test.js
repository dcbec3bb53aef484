import { bundle } from "benchmarks/bundle.js";
import { expect, test } from "vitest";

// Gzipped bytes. docs/performance.md says where they go.
const BUDGETS = { react: 14_400, solid: 12_700, svelte: 12_700 };

test.each(Object.entries(BUDGETS))(
  "Head for %s stays within %i bytes, with nothing that it does not use",
  async (name, budget) => {
    const { code, bytes } = await bundle("Head", `@masthead/${name}`);
    expect(bytes).toBeLessThanOrEqual(budget);
    for (const stranger of [
      "[masthead]",
      "console.warn",
      "push_heads on the server",
      "Unknown key",
      "siteUrl",
      "&quot;",
    ]) {
      expect(code).not.toContain(stranger);
    }
  },
);
