import type { Attrs } from "@masthead/core/adapter";
import { tokens } from "@masthead/core/adapter/server";
import { decodeHtml } from "@masthead/core/server";
import { defaultTreeAdapter, parse, html as spec, type DefaultTreeAdapterTypes as Tree } from "parse5";
import { download } from "./download.ts";

export interface Position {
  line: number;
  column: number;
}

export interface FoundTag extends Position {
  tag: string;
  attrs: Attrs;
  text?: string;
  inHead: boolean;
  /** How many characters of the page a reader needs to have all of it. */
  end: number;
}

export interface Page {
  html: string;
  url?: string;
  /** The X-Robots-Tag header. */
  robotsHeader?: string;
  tags: FoundTag[];
  /** What made the parser leave the head before its end tag. */
  intruder?: Position & { name: string };
}

const MAX_PAGE_BYTES = 10 * 2 ** 20;
/** The parser's time grows with the square of this, and Chromium stops nesting at 512. */
const MAX_DEPTH = 5000;

export async function readPage(target: string, seconds: number): Promise<Page> {
  const expect = { type: /^\s*(text\/html|application\/xhtml\+xml)/i, name: "HTML" };
  const { bytes, url, headers } = await download(target, { seconds, limit: MAX_PAGE_BYTES, expect });
  const html = decodeHtml(bytes, headers.get("content-type"));
  if (!/<[a-z!]/i.test(html) || html.slice(0, 512).includes("\0"))
    throw new Error(html.trim() ? "It is not HTML" : "It is empty");
  return { ...parsePage(html), url, robotsHeader: headers.get("x-robots-tag") ?? undefined };
}

/** Parses as a crawler that runs no JavaScript does. */
export function parsePage(html: string): Page {
  let depth = 0;
  const treeAdapter = {
    ...defaultTreeAdapter,
    onItemPush(): void {
      if (++depth > MAX_DEPTH) throw new Error(`Its elements nest deeper than the limit of ${MAX_DEPTH}`);
    },
    onItemPop: (): void => void depth--,
  };
  const document = parse(html, { scriptingEnabled: false, sourceCodeLocationInfo: true, treeAdapter });
  const [head, body] = document.childNodes.filter(isElement)[0]?.childNodes.filter(isElement) ?? [];
  const tags = [...findTags(head, true), ...findTags(body, false)];
  return {
    html,
    tags,
    intruder: head?.sourceCodeLocation?.endTag ? undefined : findIntruder(html, head, body, tags),
  };
}

const isElement = (node: Tree.Node): node is Tree.Element => "tagName" in node;

function findTags(root: Tree.Element | undefined, inHead: boolean): FoundTag[] {
  const found: FoundTag[] = [];
  for (let stack = root ? [root] : [], node = stack.pop(); node; node = stack.pop()) {
    for (const child of node.childNodes.filter(isElement).reverse()) stack.push(child);
    const { tagName: tag, sourceCodeLocation: at } = node;
    const attrs = Object.fromEntries(node.attrs.map(({ name, value }) => [name, value]));
    const isJsonLd = tag === "script" && attrs.type?.trim().toLowerCase() === "application/ld+json";
    if (!at || node.namespaceURI !== spec.NS.HTML || !(isJsonLd || /^(title|base|meta|link)$/.test(tag)))
      continue;
    const text =
      isJsonLd || tag === "title"
        ? node.childNodes.map((child) => ("value" in child ? child.value : "")).join("")
        : undefined;
    found.push({ tag, attrs, text, inHead, line: at.startLine, column: at.startCol, end: at.endOffset });
  }
  return found;
}

function findIntruder(
  html: string,
  head: Tree.Element | undefined,
  body: Tree.Element | undefined,
  tags: FoundTag[],
): Page["intruder"] {
  const first = body?.childNodes.find((node) => node.sourceCodeLocation);
  const at = first?.sourceCodeLocation;
  if (!first || !at || body?.sourceCodeLocation?.startTag) return;

  for (const { kind, name, start } of tokens(html, at.startOffset)) {
    if (kind === "end" ? name !== "head" : name !== "body") continue;
    // A tracking pixel in the head's last noscript costs nothing.
    const isInNoscript = head?.childNodes.findLast(isElement)?.tagName === "noscript";
    if (isInNoscript && !tags.some(({ end }) => end > at.startOffset && end <= start)) return;
    return {
      name: isElement(first) ? `<${first.tagName}>` : "Text",
      line: at.startLine,
      column: at.startCol,
    };
  }
}

export const nameOf = ({ tag, attrs }: Pick<FoundTag, "tag" | "attrs">): string =>
  (tag === "meta" ? (attrs.property ?? attrs.name ?? "") : "").trim().toLowerCase();

export const metas = (page: Page, name: string): FoundTag[] =>
  page.tags.filter(
    (tag) => nameOf(tag) === name || (tag.tag === "meta" && tag.attrs.name?.trim().toLowerCase() === name),
  );

export const contentOf = (page: Page, name: string): string | undefined =>
  metas(page, name)[0]?.attrs.content?.trim() || undefined;

export const links = (page: Page, rel: string): FoundTag[] =>
  page.tags.filter(({ tag, attrs }) => tag === "link" && attrs.rel?.toLowerCase().split(/\s+/).includes(rel));

export const titles = (page: Page): FoundTag[] => page.tags.filter(({ tag }) => tag === "title");

export const titleOf = (page: Page): string | undefined =>
  titles(page)[0]
    ?.text?.replace(/[\t\n\f\r ]+/g, " ")
    .trim() || undefined;

export const shareImages = (page: Page): FoundTag[] =>
  page.tags.filter((tag) => /^(og:image(:(secure_)?url)?|twitter:image)$/.test(nameOf(tag)));
