import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import type { Browser, Page } from "playwright-core";
import { messageOf, UsageError } from "./terminal.ts";

const BROWSERS = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome"];
const QUIET_MILLISECONDS = 500;

export async function launchChromium(): Promise<Browser> {
  const { chromium } = await import("playwright-core").catch(() => {
    throw new UsageError("This needs playwright-core. Install it: npm install --save-dev playwright-core");
  });
  const { CHROME_PATH, PATH = "" } = process.env;
  const onPath = BROWSERS.flatMap((name) => PATH.split(delimiter).map((folder) => join(folder, name)));
  const executablePath = CHROME_PATH || [...onPath, chromium.executablePath()].find(existsSync);

  // A snapshot runs under the site's own address, from which a local API would otherwise be out of bounds.
  const args = ["--disable-features=LocalNetworkAccessChecks"];
  return chromium
    .launch(executablePath ? { executablePath, args } : { channel: "chrome", args })
    .catch((error: unknown) => {
      const cause = executablePath
        ? `Could not start ${executablePath}: ${messageOf(error).split("\n")[0]}`
        : "Found no Chromium or Chrome";
      throw new UsageError(`${cause}\nSet CHROME_PATH, or run: npx playwright-core install chromium`);
    });
}

/** Opens a page, and waits until the app sets its flag, or else until neither the head nor a request has stirred. */
export async function openSettled(
  page: Page,
  url: string,
  seconds: number,
  readyFlag?: string,
): Promise<void> {
  const deadline = Date.now() + seconds * 1000;
  const loading = new Set<unknown>();
  let stirredAt = Date.now();
  page.on(
    "request",
    (request) => /^(fetch|xhr|script|document)$/.test(request.resourceType()) && loading.add(request),
  );
  const onEnd = (request: unknown): unknown => loading.delete(request) && (stirredAt = Date.now());
  page.on("requestfinished", onEnd).on("requestfailed", onEnd);
  await page.goto(url, { waitUntil: "domcontentloaded", timeout: seconds * 1000 });

  for (let last = ""; Date.now() < deadline; await page.waitForTimeout(25)) {
    const read = (flag: string): [string, unknown] => [document.head.innerHTML, Reflect.get(window, flag)];
    // The page may be between two documents.
    const [head, isReady] = await page.evaluate(read, readyFlag ?? "").catch(() => ["", false] as const);
    if (head !== last || loading.size) stirredAt = Date.now();
    last = head;
    if (readyFlag ? isReady === true : Date.now() - stirredAt >= QUIET_MILLISECONDS) return;
  }
  throw new Error(
    readyFlag
      ? `window.${readyFlag} was not true within ${seconds} s`
      : `The page did not settle within ${seconds} s`,
  );
}
