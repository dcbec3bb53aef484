import { addTo } from "../group.ts";

/** A Head renders this element on the server, with its number as `n`. The collector takes it out again. */
export const MARKER = "masthead-head";

/** What a Head leaves in the body. It keeps neighbouring texts apart, and shows that the Head may still hydrate. */
export const headComment = (id: string): string => `<!--^${id}-->`;

/** The document's comments by the id that each would stand for: its text after the first character. */
export function findHeadComments(document: Document): Map<string, Comment[]> {
  const SHOW_COMMENT = 128;
  const found = new Map<string, Comment[]>();
  const walker = document.createTreeWalker(document, SHOW_COMMENT);
  while (walker.nextNode()) {
    const comment = walker.currentNode as Comment;
    addTo(found, comment.data.slice(1), comment);
  }
  return found;
}
