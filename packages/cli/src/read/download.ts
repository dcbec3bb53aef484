import { readFileSync } from "node:fs";
import { LimitError, readLimited, withTimeout } from "@masthead/inject/build";
import { messageOf } from "../terminal.ts";
import { statOf } from "./folder.ts";

export interface Download {
  bytes: Uint8Array;
  /** After redirects. Unset for a file. */
  url?: string;
  headers?: Headers;
}

export interface DownloadOptions {
  seconds: number;
  limit: number;
  /** Refuses another Content-Type before the body is read. */
  expect?: { type: RegExp; name: string };
}

const MAX_REDIRECTS = 10;

export const isUrl = (target: string): boolean => /^https?:\/\//i.test(target);

export const isLocal = (url: string): boolean =>
  URL.canParse(url) && /^((.+\.)?localhost|127(\.\d+){3}|0\.0\.0\.0|\[::1\])$/.test(new URL(url).hostname);

/** Reads a URL or a file. An error's message names the cause. */
export async function download(target: string, options: DownloadOptions): Promise<Download> {
  if (isUrl(target))
    return withTimeout("The answer", options.seconds * 1000, (signal) =>
      fetchFollowing(target, options, signal),
    );
  const file = statOf(target);
  if (!file?.isFile()) throw new Error("There is no such file. A URL starts with http:// or https://");
  if (file.size > options.limit) throw new LimitError("The file", options.limit);
  // For a small file, going through the thread pool costs more than the read.
  return { bytes: readFileSync(target) };
}

async function fetchFollowing(
  start: string,
  { limit, expect }: DownloadOptions,
  signal: AbortSignal,
): Promise<Download> {
  const visited: string[] = [];
  for (let url = start; visited.length <= MAX_REDIRECTS; ) {
    if (visited.includes(url)) throw new Error(`Redirect loop: ${[...visited, url].join(" → ")}`);
    visited.push(url);
    const headers = {
      "user-agent": "Mozilla/5.0 (compatible; masthead-check)",
      accept: "text/html,*/*;q=0.8",
    };
    const response = await fetch(url, { headers, signal, redirect: "manual" }).catch((error: Error) => {
      const { code, message } = (error.cause ?? error) as NodeJS.ErrnoException;
      throw new Error(`Cannot reach ${url}: ${message || code || messageOf(error)}`);
    });

    const type = response.headers.get("content-type");
    const isExpected = !expect || !type || expect.type.test(type);
    if (response.ok && isExpected)
      return { bytes: await readLimited(response, "The answer", limit), url, headers: response.headers };

    await response.body?.cancel();
    const location = response.status >= 300 && response.status < 400 && response.headers.get("location");
    if (!location)
      throw new Error(
        response.ok ? `The answer is ${type}, not ${expect?.name}` : `The server answered ${response.status}`,
      );
    url = URL.canParse(location, url) ? new URL(location, url).href : location;
    if (!isUrl(url)) throw new Error(`It redirects to ${url}, which is no web address`);
  }
  throw new Error(`It redirects more than ${MAX_REDIRECTS} times`);
}
