import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";

export const findOnPath = (...names) =>
  names
    .flatMap((name) => (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, name)))
    .find((path) => existsSync(path));

/** CHROME_PATH, then PATH, then Playwright's own download. */
export function findChromium() {
  const { CHROME_PATH } = process.env;
  if (CHROME_PATH && !existsSync(CHROME_PATH)) throw new Error(`CHROME_PATH names no file: ${CHROME_PATH}`);
  const downloaded = chromium.executablePath();
  return (
    CHROME_PATH ||
    findOnPath("chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome") ||
    (existsSync(downloaded) ? downloaded : undefined)
  );
}
