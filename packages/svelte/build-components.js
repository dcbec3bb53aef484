// Ships the components as source for bundlers, and compiled for the server, so that plain Node can import them.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { compile } from "svelte/compiler";

for (const file of readdirSync("src", { recursive: true }).filter((name) => name.endsWith(".svelte"))) {
  const source = readFileSync(`src/${file}`, "utf8").replace(/(from "\.[^"]*)\.ts"/g, '$1.js"');
  writeFileSync(`dist/${file}`, source);
  if (file.startsWith("browser")) continue;
  const { js } = compile(source, { generate: "server", filename: file });
  writeFileSync(`dist/${file.replace(/svelte$/, "compiled.js")}`, js.code);
}
