import { mkdir, readFile, rename, rm, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { decodeHtml } from "@masthead/core/server";
import { FALLBACK_FILE } from "@masthead/inject/build";
import { UsageError } from "../terminal.ts";

/** Ends each page that a snapshot wrote, so that the next one knows what it may replace. */
export const SIGNATURE = "<!--masthead-snapshot-->\n";

export const readIfThere = (path: string): Promise<Buffer | undefined> =>
  readFile(path).catch(() => undefined);

/** The app's own index.html. Once that holds the home page's tags, the original is the fallback file. */
export async function readTemplate(dist: string): Promise<Buffer> {
  const index = await readIfThere(join(dist, "index.html"));
  if (!index) throw new UsageError(`There is no index.html in ${dist}. Build the app first`);
  const html = decodeHtml(index);
  if (!html.endsWith(SIGNATURE) && !html.includes('data-head-id="~"')) return index;
  const original = await readIfThere(join(dist, FALLBACK_FILE));
  if (!original)
    throw new UsageError(`${dist} has a snapshot's index.html but no ${FALLBACK_FILE}. Build the app again`);
  return original;
}

/** Writes every file beside its place before any takes its place, so that a failure changes nothing. */
export async function writeAll(dist: string, files: Map<string, string | Uint8Array>): Promise<void> {
  const staged = (name: string): string => join(dist, `${name}.${process.pid}.tmp`);
  const made: string[] = [];
  try {
    for (const [name, content] of files) {
      const folder = await mkdir(dirname(staged(name)), { recursive: true });
      made.push(folder ?? staged(name));
      await writeFile(staged(name), content);
    }
  } catch (error) {
    for (const path of made) await rm(path, { recursive: true, force: true });
    throw error;
  }
  for (const name of files.keys()) await rename(staged(name), join(dist, name));
}
