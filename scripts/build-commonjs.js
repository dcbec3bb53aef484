// Builds the CommonJS copy of the package in the current folder, from its ESM build. Jest loads that copy.
import { cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "vite";

const { exports } = JSON.parse(readFileSync("package.json", "utf8"));
const entries = Object.values(exports).filter((targets) => targets.require);
const types = readdirSync("dist", { recursive: true }).filter((file) => /^(?!cjs\b).*\.d\.ts$/.test(file));

await build({
  configFile: false,
  logLevel: "warn",
  // The "#" imports get their defaults, which choose a side as they load. `entities` has only ESM, so it comes along.
  ssr: { noExternal: ["entities"], resolve: { conditions: [] } },
  build: {
    ssr: true,
    outDir: "dist/cjs",
    rolldownOptions: {
      input: Object.fromEntries(
        entries.map((targets) => [/^\.\/dist\/(.*)\.js$/.exec(targets.default)[1], targets.default]),
      ),
      external: /^(@masthead\/|react(-dom)?($|\/)|node:)/,
      output: {
        format: "cjs",
        exports: "named",
        entryFileNames: "[name].js",
        chunkFileNames: "shared/[name].js",
      },
    },
  },
});
for (const file of types) cpSync(join("dist", file), join("dist/cjs", file));
writeFileSync("dist/cjs/package.json", '{ "type": "commonjs" }\n');
