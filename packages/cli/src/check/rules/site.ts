// What only shows when pages are compared.
import { canonicalOf, links, type Position, robotsOf, titleOf, titles } from "../../read/page.ts";
import { plural } from "../../terminal.ts";
import type { SitePage } from "./indexing.ts";
import { problemsOf, quote, type Rule } from "./rule.ts";

/** The little that is kept of each page for this. */
export interface Claims {
  /** Pages with one canonical are one page. */
  address: string;
  /** Unset if the page is not indexed. */
  title?: Position & { text: string };
  alternates: (Position & { url: string })[];
  /** The addresses by which another page may link to it. */
  names: string[];
}

export interface Site {
  pagesByTitle: Map<string, Set<string>>;
  byName: Map<string, Claims>;
}

const normalize = (url: string | undefined): string[] =>
  url && URL.canParse(url) ? [new URL(url).href] : [];

export function claimsOf(page: SitePage): Claims {
  const [text, tag] = [titleOf(page), titles(page)[0]];
  const isIndexed = !robotsOf(page).includes("noindex");
  return {
    address: canonicalOf(page) ?? page.url ?? page.source,
    title: text && tag && isIndexed ? { text, line: tag.line, column: tag.column } : undefined,
    alternates: links(page, "alternate").flatMap(({ attrs, line, column }) =>
      attrs.hreflang ? normalize(attrs.href?.trim()).map((url) => ({ url, line, column })) : [],
    ),
    names: [...new Set([page.listedAs, page.url, canonicalOf(page)].flatMap(normalize))],
  };
}

export function toSite(pages: Claims[]): Site {
  const site: Site = { pagesByTitle: new Map(), byName: new Map() };
  for (const claims of pages) {
    const { title, address, names } = claims;
    if (title)
      site.pagesByTitle.set(
        title.text,
        (site.pagesByTitle.get(title.text) ?? new Set<string>()).add(address),
      );
    // The page that was found at an address beats one that only names it as its canonical.
    for (const name of names) if (name === names[0] || !site.byName.has(name)) site.byName.set(name, claims);
  }
  return site;
}

export const SITE_RULES: Record<string, Rule<{ claims: Claims; site: Site }>> = {
  "duplicate-title": {
    severity: "warning",
    fix: "Give each page its own title.",
    find({ claims: { title }, site }) {
      const pages = (title && site.pagesByTitle.get(title.text)?.size) ?? 0;
      return title && pages > 1
        ? [[`${plural(pages, "page")} have the title ${quote(title.text)}`, title]]
        : [];
    },
  },
  "hreflang-no-return": {
    severity: "warning",
    fix: "Give each language the links to all the others. Google ignores a link that is not returned.",
    find({ claims: { alternates, names }, site }) {
      const distinct = new Map(alternates.map((link) => [link.url, link]));
      return problemsOf([...distinct.values()], ({ url }) => {
        const other = names.length && !names.includes(url) ? site.byName.get(url) : undefined;
        return (
          other &&
          !other.alternates.some((back) => names.includes(back.url)) &&
          `${quote(url)} does not link back`
        );
      });
    },
  },
};
