// Builds each release from git history and its own lockfile. Then its adapters are pointed at today's core,
// while its injector and its command keep their own.
import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { PNPM, ROOT, read, shell, write } from "../test/repository.js";
import { inRelease, RELEASES, TARGET_OF } from "./releases.js";

const BUILD_FIXTURES = `node harness/build.js ${Object.values(TARGET_OF).join(" ")}`;

/** pnpm cannot change to another version of itself where the registry has no signatures. */
function pinTodaysPnpm(tree) {
  const { packageManager } = JSON.parse(read("package.json"));
  const manifest = JSON.parse(readFileSync(join(tree, "package.json"), "utf8"));
  write(join(tree, "package.json"), JSON.stringify({ ...manifest, packageManager }));

  // A lockfile's first document locks pnpm, and its second the dependencies.
  const [ownLock] = read("pnpm-lock.yaml").split("\n---\n");
  const [, dependencies] = readFileSync(join(tree, "pnpm-lock.yaml"), "utf8").split("\n---\n");
  write(join(tree, "pnpm-lock.yaml"), `${ownLock}\n---\n${dependencies}`);
}

async function build(commit) {
  const tree = inRelease(commit);
  await shell(`git cat-file -e ${commit}`, ROOT).catch(() => {
    throw new Error(`This clone lacks release ${commit}. Fetch its history with git fetch --unshallow`);
  });
  rmSync(tree, { recursive: true, force: true });
  mkdirSync(tree, { recursive: true });
  await shell(`git archive ${commit} | tar -xC "${tree}" --exclude biome.json`, ROOT);
  pinTodaysPnpm(tree);

  const filters = '--filter masthead --filter "@masthead/*..." --filter "conformance..."';
  await shell(`${PNPM} install --frozen-lockfile --ignore-scripts ${filters}`, tree);
  await shell(`${PNPM} --config.verify-deps-before-run=false --filter "@masthead/*" run build`, tree);
  await shell(BUILD_FIXTURES, join(tree, "conformance"));
  mkdirSync(join(tree, "as-released"));
  renameSync(join(tree, "conformance/dist"), join(tree, "as-released/dist"));
}

function pointAtTodaysCore(commit) {
  for (const folder of ["conformance", ...Object.keys(TARGET_OF).map((name) => `packages/${name}`)]) {
    const link = inRelease(commit, folder, "node_modules/@masthead/core");
    rmSync(link);
    symlinkSync(join(ROOT, "packages/core"), link);
  }
}

for (const commit of RELEASES) {
  // A release never changes, so a finished build is kept.
  const stamp = inRelease(commit, "as-released/complete");
  if (!existsSync(stamp)) await build(commit);
  write(stamp, "");
  pointAtTodaysCore(commit);
  await shell(BUILD_FIXTURES, inRelease(commit, "conformance"));
}
