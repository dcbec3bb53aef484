// Follows docs/testing.md in empty folders, and tries what else test suites do.
import { cpSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { blocksOf, ROOT, shell, write } from "../test/repository.js";
import { tarballsIn } from "./tarballs.js";

const timeout = 180_000;
const scratch = mkdtempSync(join(tmpdir(), "masthead-"));
const { pack, toTarballs } = tarballsIn(scratch);

beforeAll(pack);
afterAll(() => rmSync(scratch, { recursive: true }));

async function follow(section, app, edit = (command) => command) {
  const blocks = blocksOf("docs/testing.md", section);
  const [install, run] = blocks[0].code.trim().split("\n");
  write(join(app, "package.json"), section === "React" ? "{}" : '{ "type": "module" }');
  for (const { file, code } of blocks) if (file) write(join(app, file), code);
  await shell(`${toTarballs(edit(install))} --prefer-offline`, app);
  return shell(`NO_COLOR=1 ${run} 2>&1`, app);
}

test.each([29, 30])(
  "Jest %i loads core and the React adapter with no configuration",
  { timeout },
  async (version) => {
    const app = join(scratch, `jest-${version}`);
    cpSync(join(ROOT, "release/install/jest"), app, { recursive: true });
    const output = await follow("React", app, (command) => command.replace(/jest\S*/g, `$&@${version}`));
    expect(output).toMatch(/Tests: +6 passed, 6 total/);
    expect(await shell("node hand-made.mjs", app)).toBe("From CommonJS | From ESM\n".repeat(2));
  },
);

test.each(["Solid", "Svelte"])("%s works under Vitest and Testing Library", { timeout }, async (section) => {
  expect(await follow(section, join(scratch, section))).toMatch(/Tests +1 passed \(1\)/);
});
