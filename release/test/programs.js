import { spawn } from "node:child_process";
import { listen } from "testing";
import { expect, onTestFinished } from "vitest";

/** Starts a Node program that listens on PORT and prints nothing, for one test. Gives its address. */
export async function startQuietProgram(args, options = {}) {
  const free = await listen(() => {});
  free.close();
  const env = { ...process.env, ...options.env, PORT: new URL(free.url).port };
  const child = spawn(process.execPath, args, { ...options, env, stdio: ["ignore", "ignore", "inherit"] });
  onTestFinished(() => child.kill());
  await expect.poll(() => fetch(free.url).then(Boolean, () => false), { timeout: 30_000 }).toBe(true);
  return free.url;
}
