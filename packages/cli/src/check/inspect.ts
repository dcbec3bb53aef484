import { isUrl } from "../read/download.ts";
import { pathOf } from "../read/folder.ts";
import { type Page, shareImages } from "../read/page.ts";
import { readPage } from "../read/read-page.ts";
import type { Robots } from "../read/robots.ts";
import type { Target } from "../read/target.ts";
import { IMAGE_RULES, type ImageFacts } from "./rules/images.ts";
import type { SitePage } from "./rules/indexing.ts";
import { applyRules, type Finding } from "./rules/rule.ts";

/** A page that cannot be read is no rule's doing, so this cannot be switched off. */
export const unreadable = (message: string): Finding => ({
  rule: "unreadable",
  severity: "error",
  message,
  fix: "Check the address, and that it answers with an HTML page.",
  line: 1,
  column: 1,
});

/** `robotsOf` gives the robots.txt of a folder or an origin. */
export async function readSitePage(
  { source, root, listedAs, isUnlisted }: Target,
  seconds: number,
  robotsOf: (site: string) => Promise<Robots>,
): Promise<SitePage> {
  const page = await readPage(source, seconds);
  const address = root
    ? new URL(listedAs ?? `https://site.invalid${pathOf(root, source)}`)
    : new URL(page.url ?? source);
  const robots = await robotsOf(root ?? address.origin);
  const isErrorPage = /^\/(404|500)(\.html|\/)?$/.test(address.pathname);
  return {
    ...page,
    source,
    listedAs,
    isMeantToBeFound: !!listedAs || !(isUnlisted || isErrorPage),
    blockedAt: robots.lineThatBlocks(address.pathname + address.search),
  };
}

export async function inspectImages(
  page: Page,
  factsOf: (url: string) => Promise<ImageFacts>,
): Promise<Finding[]> {
  const byUrl = new Map(
    shareImages(page)
      .toReversed()
      .map((tag) => [tag.attrs.content?.trim() ?? "", tag]),
  );
  const images = [];
  for (const [url, { line, column }] of byUrl)
    if (isUrl(url)) images.unshift({ url, line, column, facts: await factsOf(url) });
  return applyRules(IMAGE_RULES, images);
}

/** Leaves out the rules that are off, and puts errors first. */
export const arrange = (findings: Finding[], off: string[] = []): Finding[] =>
  findings
    .filter(({ rule }) => !off.includes(rule))
    .sort((a, b) => a.severity.localeCompare(b.severity) || a.line - b.line || a.column - b.column);
