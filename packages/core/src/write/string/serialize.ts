import { ID_ATTRIBUTE, ownerOf } from "../../handover/owner.ts";
import { writeRecord } from "../../handover/records.ts";
import { type Attrs, isElement, isRootPart, positionOf, type RootPart, type Tag } from "../../tags/tag.ts";
import { escapeHtml } from "./escape.ts";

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
  /** The tags with a `data-head-position`, for just behind `<body>` and just ahead of `</body>`. */
  bodyStart: string;
  bodyEnd: string;
  tags: HeadTag[];
}

export interface SerializeOptions {
  /** `false` leaves out `data-head-id` and Masthead's comments, for pages that are never hydrated. */
  ids?: boolean;
}

/** A stretch of a rendered head. Without a tag it is passed on as it is, after the rest. */
export interface Piece {
  html: string;
  tag?: Tag;
}

/** A head's string, and the pieces that it was joined from. */
interface Joined {
  head: string;
  pieces: Piece[];
}

// On `tags`, since that survives a spread of the result. It is hidden, so the result stays plain data.
const JOINED = Symbol();

/** Lets a template skip parsing the string that `serialize` has just made. */
export const joinedFor = (tags: unknown): Joined | undefined =>
  (tags as { [JOINED]?: Joined } | null)?.[JOINED];

const toPieces = (resolved: Tag[], ids: boolean): Piece[] =>
  resolved.map((tag) => ({ tag, html: serializeTag(tag, ids) }));

/** Writes resolved tags as strings. */
export function serialize(resolved: Tag[], { ids = true }: SerializeOptions = {}): RenderedHead {
  const pieces = toPieces(
    resolved.filter((tag) => !positionOf(tag)),
    ids,
  );
  const inBody = pieces.length < resolved.length ? toPieces(resolved.filter(positionOf), ids) : [];
  const at = (position: string): string =>
    inBody.flatMap(({ tag, html }) => (tag && positionOf(tag) === position ? html : [])).join("");
  const tags: HeadTag[] = [];
  let elements = "";
  let records = "";
  for (const { tag, html } of pieces) {
    if (tag && isElement(tag)) {
      const { tag: name, attrs, text } = tag;
      elements += elements ? `\n${html}` : html;
      tags.push(text ? { tag: name, attrs, text } : { tag: name, attrs });
    } else records += html;
  }
  const head = elements + records;
  const rootParts = resolved.filter(isRootPart);
  return {
    head,
    htmlAttrs: serializeAttrs(mergeRootParts(rootParts, "html")).slice(1),
    bodyAttrs: serializeAttrs(mergeRootParts(rootParts, "body")).slice(1),
    bodyStart: at("body-start"),
    bodyEnd: at("body-end"),
    tags: Object.defineProperty(tags, JOINED, { value: { head, pieces } }),
  };
}

/** An element, or for a removal or a root attribute the record that tells the browser of it. */
export function serializeTag(tag: Tag, ids = true): string {
  if (!isElement(tag)) return ids ? writeRecord(tag, ownerOf(tag)) : "";

  const name = tag.tag;
  const opening = `<${name}${serializeAttrs(tag.attrs)}`;
  // Some verifiers reject a meta with an extra attribute, so its owner stands in a comment before it.
  if (ids && tag.identity.sort === "verification") return `${writeRecord(tag, ownerOf(tag))}${opening}>`;

  const start = ids ? `${opening} ${ID_ATTRIBUTE}="${escapeHtml(ownerOf(tag))}">` : `${opening}>`;
  if (name === "meta" || name === "link" || name === "base") return start;
  return `${start}${name === "title" ? escapeHtml(tag.text) : tag.text}</${name}>`;
}

/** Each attribute with a space before it. */
export function serializeAttrs(attrs: Attrs): string {
  let html = "";
  for (const name in attrs) html += ` ${name}="${escapeHtml(attrs[name] as string)}"`;
  return html;
}

/** The attributes that these parts make for `<html>` or `<body>`. */
export function mergeRootParts(parts: RootPart[], root: string): Attrs {
  const merged: Attrs = {};
  for (const { tag, part, attrs } of parts) {
    if (tag !== root) continue;
    if (part !== "attribute" && merged[part]) merged[part] += (part === "class" ? " " : ";") + attrs[part];
    else Object.assign(merged, attrs);
  }
  return merged;
}
