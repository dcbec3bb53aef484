import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["**/*.test.{js,ts}"],
    exclude: ["**/node_modules/**", "**/dist/**"],
    // Tests meet the built packages as users do: loaded by Node, not transformed.
    server: { deps: { external: [/\/dist\//] } },
    maxWorkers: 2,
    testTimeout: 60_000,
    hookTimeout: 300_000,
    expect: { poll: { timeout: 10_000, interval: 20 } },
  },
});
