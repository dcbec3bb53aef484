// Installs, builds and starts a host's app as its user would.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { listen } from "testing";
import { PACKAGES, ROOT, USER_ENV } from "../../release/test/repository.js";

const QUIET = {
  NO_COLOR: "1",
  NEXT_TELEMETRY_DISABLED: "1",
  ASTRO_TELEMETRY_DISABLED: "1",
  ASTRO_DISABLE_UPDATE_CHECK: "true",
};

const START_LIMIT = 60_000;

const answers = (url) =>
  fetch(url, { signal: AbortSignal.timeout(START_LIMIT) })
    .then((answer) => answer.text())
    .then(
      () => true,
      () => false,
    );

export function copyApp(name, scratch) {
  const folder = join(scratch, name);
  cpSync(join(ROOT, "hosts", name), folder, {
    recursive: true,
    filter: (path) => !path.endsWith(".test.js"),
  });
  return folder;
}

export async function installApp(name, packages, scratch) {
  const folder = copyApp(name, scratch);
  const { engines } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const binaries = [folder, ...(engines ? [join(scratch, "node-24")] : [])];
  const PATH = [...binaries.map((root) => join(root, "node_modules/.bin")), process.env.PATH].join(delimiter);

  function start(command, env) {
    // In a group of its own, so that the workers which it starts end with it.
    const child = spawn("sh", ["-c", command], {
      cwd: folder,
      detached: true,
      stdio: ["pipe", "pipe", "pipe"],
      env: { ...USER_ENV, ...QUIET, PATH, ...env },
    });
    const program = { child, output: "", exited: once(child, "close") };
    for (const stream of [child.stdout, child.stderr]) stream.on("data", (data) => (program.output += data));
    return program;
  }

  async function run(command) {
    const program = start(command);
    const [code] = await program.exited;
    if (code !== 0) throw new Error(`${command} failed in ${name}:\n${program.output}`);
  }

  async function serve(command) {
    const free = await listen(() => {});
    free.close();
    const program = start(command, {
      HOST: "127.0.0.1",
      PORT: new URL(free.url).port,
      NODE_OPTIONS: `--import=${new URL("offline.js", import.meta.url)}`,
    });
    async function close() {
      if (program.child.exitCode === null) process.kill(-program.child.pid, "SIGKILL");
      await program.exited;
    }
    const deadline = Date.now() + START_LIMIT;
    while (!(await answers(free.url))) {
      if (program.child.exitCode !== null || Date.now() > deadline) {
        await close();
        throw new Error(`${command} did not serve:\n${program.output}`);
      }
      await setTimeout(100);
    }
    return { url: free.url, close };
  }

  // The lockfile pins the host. Our own tarballs change with every commit, so they stay out of it.
  const tarballs = packages.map((one) => `../masthead-${one}-${PACKAGES[one].version}.tgz`);
  await run(`npm install --prefer-offline ${tarballs.join(" ")}`);
  return { folder, run, serve };
}
