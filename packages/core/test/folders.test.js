import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";

const SOURCE = fileURLToPath(new URL("../src", import.meta.url));
const architecture = readFileSync(new URL("../../../docs/architecture.md", import.meta.url), "utf8");
const table = architecture.slice(architecture.indexOf("| Folder in")).split("\n\n")[0];
const FOLDERS = [...table.matchAll(/^\| `(\w+)`/gm)].map(([, name]) => name);

const folderOf = (path) => /^\w+(?=\/)/.exec(path)?.[0];
const files = readdirSync(SOURCE, { recursive: true }).filter(
  (path) => path.endsWith(".ts") && folderOf(path),
);

test("a folder imports only those that docs/architecture.md lists above it", () => {
  const upwards = files.flatMap((file) =>
    [...readFileSync(join(SOURCE, file), "utf8").matchAll(/from "(\.[^"]+)"/g)]
      .map(([, path]) => join(dirname(file), path))
      .filter((target) => FOLDERS.indexOf(folderOf(target)) > FOLDERS.indexOf(folderOf(file)))
      .map((target) => `${file} imports ${target}`),
  );
  expect(upwards).toEqual([]);
  expect(new Set(files.map(folderOf))).toEqual(new Set(FOLDERS));
});
