import { GUEST_COMMENT, ID_ATTRIBUTE } from "../owner.ts";
import { readRecord } from "../record.ts";
import { isElement, type Tag, toRootTags, toTag } from "../tag.ts";
import type { Default } from "./defaults.ts";
import { attrsOf } from "./read-nodes.ts";
import { createNode, type Written } from "./write-elements.ts";

export interface Found {
  /** What the server declared. */
  served: Tag[];
  /** The elements among them. */
  written: Written[];
  /** The template's elements. */
  defaults: Default[];
  /** The template's attributes of `<html>` and `<body>`. */
  rootDefaults: Tag[];
}

/** Tells the server's part of a document from the template's. */
export function readDocument(document: Document): Found {
  const served: Tag[] = [];
  const written: Written[] = [];
  const defaults: Default[] = [];
  const rootDefaults: Tag[] = [];
  let inGuest = false;
  let announced: string | undefined;

  for (const child of document.head.childNodes) {
    if (child.nodeType === 1) {
      const node = child as Element;
      const { [ID_ATTRIBUTE]: owner = announced, ...attrs } = attrsOf(node);
      const tag = { ...toTag(node.localName, attrs, node.textContent), owner };
      announced = undefined;
      if (owner) {
        served.push(tag);
        written.push({ tag, node, placed: true });
      } else if (!inGuest) defaults.push({ tag, node, placeholder: new Comment() });
    } else if (child.nodeType === 8) {
      const comment = child as Comment;
      if (comment.data === GUEST_COMMENT) inGuest = !inGuest;
      const tag = readRecord(comment.data);
      if (!tag) continue;
      if (!isElement(tag)) (tag.owner ? served : rootDefaults).push(tag);
      else if (tag.owner) announced = tag.owner;
      else defaults.push({ tag, node: createNode(document, tag), placeholder: comment, hidden: true });
    }
  }

  for (const root of [document.documentElement, document.body]) {
    for (const tag of root ? toRootTags(root.localName, attrsOf(root)) : []) {
      if (!served.some(({ key }) => key === tag.key)) rootDefaults.push(tag);
    }
  }
  return { served, written, defaults, rootDefaults };
}
