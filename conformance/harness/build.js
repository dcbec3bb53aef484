// Compiles every scenario for every target, in development mode, so that hydration warnings show.
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import masthead from "@masthead/vite";
import { svelte } from "@sveltejs/vite-plugin-svelte";
import solid2 from "target-solid2";
import { build } from "vite";
import solid1 from "vite-plugin-solid";
import { SCENARIOS } from "../scenarios/index.js";
import { appliesTo, TARGETS } from "./targets.js";
import { translate } from "./translate.js";

process.env.NODE_ENV = "development";
const here = fileURLToPath(new URL("..", import.meta.url));
const quietSvelte = (async) =>
  svelte({ configFile: false, onwarn() {}, compilerOptions: { experimental: { async } } });

const SETTINGS = {
  solid1: () => ({
    plugins: [solid1({ ssr: true, dev: true, hot: false }), masthead()],
    alias: { "solid-web": "solid-js/web" },
  }),
  solid2: () => ({
    plugins: [solid2({ ssr: true, dev: true, refresh: false }), masthead()],
    alias: { "solid-web": "@solidjs/web" },
  }),
  svelte: () => ({ plugins: [quietSvelte(false), masthead()] }),
  "svelte-async": () => ({ plugins: [quietSvelte(true), masthead()] }),
  preact: () => ({ alias: { react: "preact/compat", "react-dom": "preact/compat" } }),
};

function write(path, source) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, source);
}

for (const target of TARGETS.filter(({ name }) => !process.argv[2] || process.argv.includes(name))) {
  const root = resolve(here, target.root ?? ".");
  const generated = resolve(root, ".generated", target.name);
  const framework = resolve(here, "frameworks", target.framework);
  rmSync(generated, { recursive: true, force: true });

  const apps = SCENARIOS.flatMap((scenario, id) => {
    if (!appliesTo(scenario, target)) return [];
    const files = Object.entries(translate(scenario, target.framework, `${framework}/kit.js`));
    for (const [file, source] of files) write(`${generated}/${id}/${file}`, source);
    return [`import App${id} from "./${id}/${files.at(-1)[0]}";\napps[${id}] = App${id};`];
  });
  write(`${generated}/apps.js`, `export const apps = {};\n${apps.join("\n")}`);

  for (const side of ["client", "server"]) {
    const { plugins = [], alias = {} } = SETTINGS[target.name]?.() ?? {};
    await build({
      root,
      mode: "development",
      configFile: false,
      logLevel: "error",
      plugins,
      ssr: { noExternal: true },
      resolve: {
        alias: { ...alias, "#apps": `${generated}/apps.js` },
        dedupe: ["react", "react-dom", "preact", "solid-js", "@solidjs/web", "svelte"],
      },
      build: {
        ssr: side === "server",
        minify: false,
        modulePreload: false,
        emptyOutDir: true,
        outDir: resolve(here, "dist", target.name, side),
        rolldownOptions: {
          input: `${framework}/${side}.js`,
          output: { entryFileNames: "index.js", codeSplitting: false, keepNames: true },
        },
      },
    });
  }
}
