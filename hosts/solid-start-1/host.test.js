import { testHost } from "../harness/checks.js";
import { SOLID_START } from "../harness/solid-start.js";

testHost(import.meta.url, {
  ...SOLID_START,
  skippedFiles: ["vite.config.ts"],
  build: "vinxi build",
  start: "node .output/server/index.mjs",
  dev: "vinxi dev --port $PORT",
});
