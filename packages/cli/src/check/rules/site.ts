import { type Page, type Position, titleOf, titles } from "../../read/page.ts";
import { plural } from "../../terminal.ts";
import { quote, type Rule } from "./rule.ts";
import { canonicalOf, robotsOf } from "./warnings.ts";

/** A page's claim to a title. Pages with one canonical are one page, and those that are not indexed make none. */
export interface TitleClaim extends Position {
  title: string;
  page: string;
}

export function claimOf(page: Page, source: string): TitleClaim | undefined {
  const [title, tag] = [titleOf(page), titles(page)[0]];
  if (!title || !tag || robotsOf(page).includes("noindex")) return;
  return { title, page: canonicalOf(page) ?? page.url ?? source, line: tag.line, column: tag.column };
}

export const SITE_RULES: Record<string, Rule<{ claim: TitleClaim; pages: number }>> = {
  "duplicate-title": {
    severity: "warning",
    fix: "Give each page its own title.",
    find: ({ claim, pages }) =>
      pages > 1 ? [[`${plural(pages, "page")} have the title ${quote(claim.title)}`, claim]] : [],
  },
};
