import { readdir, readFile } from "node:fs/promises";
import { join, relative, sep } from "node:path";
import type { HeadInput } from "@masthead/core";
import { readInput } from "@masthead/core/adapter";
import { parseJson } from "@masthead/inject/build";

export interface Site {
  /** head.json, then head.<mode>.json. */
  heads: HeadInput[];
  /** Every other file, by its path in the folder. */
  assets: string[];
}

const HEAD_FILE = /^head(\.[^/]+)?\.json$/i;

/** Reads one brand's folder. */
export async function readSite(folder: string, mode: string): Promise<Site> {
  const entries = await readdir(folder, { recursive: true, withFileTypes: true }).catch((cause: unknown) => {
    throw new Error(`Cannot read the site folder ${folder}`, { cause });
  });
  const files = entries
    .filter((entry) => !entry.isDirectory())
    .map((entry) => relative(folder, join(entry.parentPath, entry.name)).replaceAll(sep, "/"));

  const named = (wanted: string): string[] =>
    files.filter((file) => file.toLowerCase() === wanted.toLowerCase());
  const heads = await Promise.all(
    [...named("head.json"), ...named(`head.${mode}.json`)].map((file) => readHead(join(folder, file))),
  );
  return {
    heads,
    assets: files.filter((file) => !HEAD_FILE.test(file) && !/(^|\/)\.(?!well-known\/)/.test(file)),
  };
}

async function readHead(path: string): Promise<HeadInput> {
  const input = (await parseJson(await readFile(path), path)) as HeadInput;
  try {
    readInput(input);
  } catch (cause) {
    throw new TypeError(`${path}: ${(cause as Error).message}`, { cause });
  }
  return input;
}
