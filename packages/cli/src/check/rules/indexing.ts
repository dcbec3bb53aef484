import { canonicalOf, links, metas, type Page, robotsOf } from "../../read/page.ts";
import { quote, type Rule } from "./rule.ts";

/** A page, and what its site says of it. */
export interface SitePage extends Page {
  source: string;
  /** The address under which a sitemap lists it. */
  listedAs?: string;
  /** False for an error page, and for one that its site's sitemap leaves out. */
  isMeantToBeFound: boolean;
  /** The line of robots.txt that keeps crawlers from it. */
  blockedAt?: number;
}

const normalize = (url: string): string => (URL.canParse(url) ? new URL(url).href.replace(/#.*/, "") : url);

const subjectOf = ({ listedAs }: SitePage): string =>
  listedAs ? "The page is in the sitemap, but" : "The page is hidden:";

const isRedirected = ({ url, source }: SitePage): boolean => !!url && normalize(url) !== normalize(source);

export const INDEXING: Record<string, Rule<SitePage>> = {
  noindex: {
    severity: "warning",
    fix: "Remove it. If the page is meant to be hidden, take it out of the sitemap, or exclude it.",
    find(page) {
      if (!page.isMeantToBeFound || !robotsOf(page, "googlebot").includes("noindex")) return [];
      const tags = [...metas(page, "robots"), ...metas(page, "googlebot")];
      const tag = tags.find(({ attrs }) => /noindex|(^|[\s,])none/i.test(attrs.content ?? ""));
      return [[`${subjectOf(page)} ${tag ? "a meta" : "X-Robots-Tag"} says noindex`, tag]];
    },
  },
  "blocked-by-robots": {
    severity: "warning",
    fix: "Allow it. If the page is meant to be hidden, take it out of the sitemap, or exclude it.",
    find: (page) =>
      page.isMeantToBeFound && page.blockedAt
        ? [[`${subjectOf(page)} line ${page.blockedAt} of robots.txt disallows it`]]
        : [],
  },
  "sitemap-redirect": {
    severity: "warning",
    fix: "List the address that it redirects to.",
    find: (page) =>
      page.listedAs && isRedirected(page)
        ? [[`The page is in the sitemap, but redirects to ${quote(page.url)}`]]
        : [],
  },
  "sitemap-canonical": {
    severity: "warning",
    fix: "List only canonical addresses, or correct the canonical.",
    find(page) {
      const canonical = canonicalOf(page);
      if (!page.listedAs || !canonical || !URL.canParse(canonical) || isRedirected(page)) return [];
      return [page.listedAs, page.source].map(normalize).includes(normalize(canonical))
        ? []
        : [
            [
              `The sitemap lists ${quote(page.listedAs)}, but the canonical is ${quote(canonical)}`,
              links(page, "canonical")[0],
            ],
          ];
    },
  },
};
