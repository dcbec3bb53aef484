import { relative, sep } from "node:path";
import { createHandler } from "@masthead/inject/node";
import type { Browser } from "playwright-core";
import { openSettled } from "../browser.ts";
import { listen } from "../listen.ts";
import { isUrl } from "../read/download.ts";
import { type Page, parsePage, shareImages } from "../read/page.ts";
import type { Target } from "../read/targets.ts";
import { messageOf } from "../terminal.ts";
import { IMAGE_RULES, type ImageFacts } from "./rules/images.ts";
import { RENDERED_RULES } from "./rules/rendered.ts";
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

export async function inspectRendered(
  served: Page,
  { source, root }: Target,
  browser: Browser,
  seconds: number,
): Promise<Finding[]> {
  const site = root ? await listen(createHandler({ root })) : undefined;
  const path =
    root &&
    relative(root, source)
      .split(sep)
      .map(encodeURIComponent)
      .join("/")
      .replace(/(^|\/)index\.html$/, "$1");
  const tab = await browser.newPage();
  try {
    await openSettled(tab, site ? `${site.url}/${path}` : source, seconds);
    const rendered = parsePage(
      await tab.evaluate(() => document.documentElement.outerHTML.replace(/<noscript.*?<\/noscript>/gs, "")),
    );
    return applyRules(RENDERED_RULES, { served, rendered });
  } catch (error) {
    return [unreadable(`Chromium could not render it: ${messageOf(error).split("\n")[0]}`)];
  } finally {
    await tab.close();
    site?.close();
  }
}

/** Leaves out the rules that are off, and puts errors first. */
export const arrange = (findings: Finding[], off: string[] = []): Finding[] =>
  findings
    .filter(({ rule }) => !off.includes(rule))
    .sort((a, b) => a.severity.localeCompare(b.severity) || a.line - b.line || a.column - b.column);
