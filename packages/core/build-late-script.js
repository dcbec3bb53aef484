// Bundles the script that `renderStream` inlines, so a streamed page patches its head with the same
// registry that the app uses later.
import { writeFileSync } from "node:fs";
import { build } from "vite";

const [{ output }] = await build({
  configFile: false,
  logLevel: "warn",
  build: { write: false, lib: { entry: "dist/dom/receive.js", formats: ["iife"], name: "masthead" } },
});
writeFileSync("dist/late-script.js", `export const LATE_SCRIPT = ${JSON.stringify(output[0].code)};\n`);
