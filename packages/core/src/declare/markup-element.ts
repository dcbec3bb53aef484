import type { Attrs } from "../tags/tag.ts";

/** An element as it stands in markup, before any validation. */
export interface MarkupElement {
  name: string;
  attrs: Attrs;
  text: string;
}
