// The example in each package's README, run as it is written.
import { join } from "node:path";
import { svelte } from "@sveltejs/vite-plugin-svelte";
import { build } from "vite";
import solid from "vite-plugin-solid";
import { expect, test } from "vitest";
import { blocksOf, GENERATED, PACKAGES, ROOT, shell, write } from "./repository.js";

const PLUGINS = { react: [], solid: [solid({ ssr: true })], svelte: [svelte({ configFile: false })] };

/** Each way of running an example gives output that holds its title. */
async function run(name, folder, { file, code }) {
  if (name === "cli") return shell(code.replace("npx masthead", `node ${ROOT}/packages/cli/bin.js`), folder);
  if (name === "vite") {
    write(join(folder, "index.html"), "<title>App</title>");
    const { output } = await build({ root: folder, logLevel: "error", build: { write: false } });
    return output[0].source;
  }
  if (!PLUGINS[name]) return shell(`node ${file}`, folder);
  const entry = `import { render } from "@masthead/${name}/server"; import App from "./${file}"; console.log(render(App).head);`;
  const ssr = write(join(folder, "entry.js"), entry);
  await build({
    root: folder,
    configFile: false,
    logLevel: "error",
    plugins: PLUGINS[name],
    ssr: { noExternal: true },
    build: { ssr },
  });
  return shell("node dist/entry.js", folder);
}

test.each(Object.keys(PACKAGES))("%s", async (name) => {
  const [, example] = blocksOf(`packages/${name}/README.md`);
  const folder = join(GENERATED, "readmes", name);
  write(join(folder, example.file ?? "example.sh"), example.code);
  expect(await run(name, folder, example)).toContain("Posts | Acme");
});
