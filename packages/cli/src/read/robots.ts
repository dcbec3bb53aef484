import { join } from "node:path";
import { decodeText } from "@masthead/core/adapter/server";
import robotsParser from "robots-parser";
import { download, isUrl } from "./download.ts";

export interface Robots {
  /** The line of robots.txt that keeps Google from a path, if one does. */
  lineThatBlocks(path: string): number | undefined;
  sitemaps: string[];
}

// The parser answers only for its own origin. A folder has none, and a local server stands for another.
const ORIGIN = "https://site.invalid";
// Its types describe an ES module, which it is not.
const parse = robotsParser as unknown as typeof robotsParser.default;

/** The robots.txt in a folder, or beside a URL. A site that has none allows everything. */
export async function readRobots(site: string, seconds: number): Promise<Robots> {
  const source = isUrl(site) ? new URL("robots.txt", site).href : join(site, "robots.txt");
  const file = await download(source, { seconds, limit: 2 ** 20 }).catch(() => undefined);
  const robots = parse(`${ORIGIN}/robots.txt`, decodeText(file?.bytes ?? new Uint8Array()));
  return {
    lineThatBlocks: (path) =>
      robots.isDisallowed(ORIGIN + path, "Googlebot")
        ? robots.getMatchingLineNumber(ORIGIN + path, "Googlebot")
        : undefined,
    sitemaps: robots.getSitemaps().filter((url) => isUrl(url) && URL.canParse(url)),
  };
}
