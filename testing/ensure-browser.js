// Gets Chromium when the machine has none. The browser tests are never skipped.
import { execFileSync } from "node:child_process";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { findChromium, findOnPath } from "./find-browser.js";

const run = (command, ...args) =>
  execFileSync(command, args, {
    stdio: "inherit",
    env: { ...process.env, DEBIAN_FRONTEND: "noninteractive" },
  });

if (!findChromium()) {
  if (process.getuid?.() === 0 && findOnPath("apt-get")) {
    run("apt-get", "update", "-qq");
    run("apt-get", "install", "-y", "-qq", "--no-install-recommends", "chromium");
  } else {
    const playwright = dirname(createRequire(import.meta.url).resolve("playwright-core/package.json"));
    run(process.execPath, join(playwright, "cli.js"), "install", "--no-shell", "chromium");
  }
}
if (!findChromium()) throw new Error("Found no Chromium or Chrome. Install one, or set CHROME_PATH");
