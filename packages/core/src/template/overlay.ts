// What a template does, for a host that builds its head from elements and never has it as a string.
import { writeRecord } from "../handover/records.ts";
import { preferFrameworkTitle } from "../request/framework-title.ts";
import { isTitle } from "../resolve/resolve.ts";
import { withKinds } from "../tags/create-tag.ts";
import { CODE } from "../tags/sections.ts";
import { type Attrs, isElement, isRootPart, type Tag, type TagFields } from "../tags/tag.ts";
import { serialize, serializeTag } from "../write/serialize.ts";
import { isInTemplate, isShadowed } from "./own-tags.ts";
import { mergeRootTag } from "./root-tag.ts";

export interface Overlay {
  /** Takes note of one of the host's tags. Returns false if it gives way, and must be left out. */
  keeps(own: TagFields): boolean;
  /** The attributes of `<html>` or `<body>`, with those of the Heads among them. */
  mergeRoot(root: "html" | "body", own: Attrs): Attrs;
  /** Call it last. `code` belongs behind the host's scripts and styles, and `tags` ahead of them. */
  toMarkup(): { tags: string; code: string; bodyStart: string; bodyEnd: string };
}

/** `pageTags` are those that the page gave the host's own head API. Their title beats `defaultTitle`. */
export function createOverlay(winners: TagFields[], pageTags: TagFields[]): Overlay {
  const pageTitle = withKinds(pageTags).find(isTitle);
  const resolved = preferFrameworkTitle(withKinds(winners), pageTitle ? serializeTag(pageTitle, false) : "");
  const kept: Tag[] = [];
  let records = "";

  return {
    keeps(fields) {
      const [own] = withKinds([fields]) as [Tag];
      const givesWay = !!own.identity.shadows && isShadowed(own, resolved);
      if (!givesWay) kept.push(own);
      // A page's title is no default for the pages after it.
      else if (own !== pageTitle) records += writeRecord(own);
      return !givesWay;
    },
    mergeRoot(root, own) {
      const merged = mergeRootTag(root, own, resolved.filter(isRootPart));
      records += merged?.records ?? "";
      return merged?.attrs ?? own;
    },
    toMarkup() {
      const added = resolved.filter((tag) => !isInTemplate(tag, kept));
      const isCode = (tag: Tag): boolean => isElement(tag) && tag.rank === CODE;
      const { bodyStart, bodyEnd } = serialize(added);
      const tags = serialize(added.filter((tag) => !isCode(tag))).head + records;
      return { tags, code: serialize(added.filter(isCode)).head, bodyStart, bodyEnd };
    },
  };
}
