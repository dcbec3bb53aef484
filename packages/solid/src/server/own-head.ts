import { outlineDocument } from "@masthead/core/adapter/server";

/** `@solidjs/meta` marks its tags with `data-sm`. Its title is the page's, not the template's, and has to compete. */
export function setOwnHeadApart(page: string): { document: string; title?: string } {
  const { elements } = outlineDocument(page);
  const own = elements.find(({ tag }) => tag.tag === "title" && "data-sm" in tag.attrs);
  if (!own) return { document: page };
  return { document: page.slice(0, own.start) + page.slice(own.end), title: page.slice(own.start, own.end) };
}
