import { escapeHtml } from "./escape.ts";
import { isVerification } from "./identity.ts";
import { ID_ATTRIBUTE, UNMARKED } from "./owner.ts";
import { writeRecord } from "./record.ts";
import { type Attrs, isElement, type Tag } from "./tag.ts";

/** A resolved tag as plain data. */
export interface HeadTag {
  tag: string;
  attrs: Attrs;
  text?: string;
}

export interface RenderedHead {
  head: string;
  /** Such as `lang="en" class="dark"`. */
  htmlAttrs: string;
  bodyAttrs: string;
  tags: HeadTag[];
}

export interface SerializeOptions {
  /** `false` leaves out `data-head-id` and Masthead's comments, for pages that are never hydrated. */
  ids?: boolean;
}

/** Writes resolved tags as strings. */
export function serialize(resolved: Tag[], { ids = true }: SerializeOptions = {}): RenderedHead {
  const tags: HeadTag[] = [];
  let head = "";
  let records = "";
  const roots: Tag[] = [];
  for (const tag of resolved) {
    if (isElement(tag)) {
      head += head ? `\n${serializeTag(tag, ids)}` : serializeTag(tag, ids);
      tags.push(
        tag.text ? { tag: tag.tag, attrs: tag.attrs, text: tag.text } : { tag: tag.tag, attrs: tag.attrs },
      );
    } else {
      records += serializeTag(tag, ids);
      roots.push(tag);
    }
  }
  return {
    head: head + records,
    htmlAttrs: serializeAttrs(mergeRootAttributes(roots, "html")).slice(1),
    bodyAttrs: serializeAttrs(mergeRootAttributes(roots, "body")).slice(1),
    tags,
  };
}

/** An element, or for a removal or a root attribute the record that tells the browser of it. */
export function serializeTag(tag: Tag, ids = true): string {
  if (!isElement(tag)) return ids ? writeRecord(tag, ownerOf(tag)) : "";

  const name = tag.tag;
  const opening = `<${name}${serializeAttrs(tag.attrs)}`;
  // Some verifiers reject a meta with an extra attribute, so its owner stands in a comment before it.
  if (ids && isVerification(tag)) return `${writeRecord(tag, ownerOf(tag))}${opening}>`;

  const start = ids ? `${opening} ${ID_ATTRIBUTE}="${escapeHtml(ownerOf(tag))}">` : `${opening}>`;
  if (name === "meta" || name === "link" || name === "base") return start;
  return `${start}${name === "title" ? escapeHtml(tag.text) : tag.text}</${name}>`;
}

/** Frameworks drop a noscript's elements in the browser, so its Head cannot claim it there. */
export const ownerOf = ({ tag, owner }: Tag): string => (owner && tag !== "noscript" ? owner : UNMARKED);

/** Each attribute with a space before it. */
export function serializeAttrs(attrs: Attrs): string {
  let html = "";
  for (const name in attrs) html += ` ${name}="${escapeHtml(attrs[name] as string)}"`;
  return html;
}

export function mergeRootAttributes(tags: Tag[], root: string): Attrs {
  const merged: Attrs = {};
  for (const { tag, attrs } of tags) {
    if (tag !== root) continue;
    if (attrs.class && merged.class) merged.class += ` ${attrs.class}`;
    else Object.assign(merged, attrs);
  }
  return merged;
}
