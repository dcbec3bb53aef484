import { readdir, stat } from "node:fs/promises";
import { dirname, join } from "node:path";
import { FALLBACK_FILE } from "@masthead/inject/build";
import { isUrl } from "./download.ts";

export interface Target {
  /** A URL or a file's path. */
  source: string;
  /** For a file, the folder that stands for the site's root. */
  root?: string;
  /** Why there is nothing to read. */
  problem?: string;
}

/** A folder stands for the HTML files in it. */
export async function expandTarget(source: string): Promise<Target[]> {
  if (isUrl(source)) return [{ source }];
  if (!(await stat(source).catch(() => undefined))?.isDirectory()) return [{ source, root: dirname(source) }];
  // The fallback is a snapshot's template, not a page.
  const files = (await findHtml(source)).filter((file) => file !== join(source, FALLBACK_FILE));
  return files.length
    ? files.sort().map((file) => ({ source: file, root: source }))
    : [{ source, problem: "The folder has no HTML files" }];
}

async function findHtml(folder: string): Promise<string[]> {
  const found: string[] = [];
  for (const entry of await readdir(folder, { withFileTypes: true })) {
    if (entry.name.startsWith(".") || entry.name === "node_modules") continue;
    if (entry.isDirectory()) found.push(...(await findHtml(join(folder, entry.name))));
    else if (/\.html?$/i.test(entry.name)) found.push(join(folder, entry.name));
  }
  return found;
}
