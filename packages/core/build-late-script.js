// Bundles the script that `renderStream` inlines, with which a streamed page patches its head.
import { writeFileSync } from "node:fs";
import { build } from "vite";

const [{ output }] = await build({
  configFile: false,
  logLevel: "warn",
  build: {
    write: false,
    lib: { entry: "dist/stream/receive.js", formats: ["iife"], name: "masthead" },
  },
});
// The minifier writes a NUL as it is, and the HTML parser would not pass that on.
const code = output[0].code.trim().replaceAll("\0", "\\x00");
writeFileSync("dist/late-script.js", `export const LATE_SCRIPT = ${JSON.stringify(code)};\n`);
