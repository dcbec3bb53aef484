import { ID_ATTRIBUTE } from "../../handover/owner.ts";
import { readRecord } from "../../handover/records.ts";
import { GUEST_COMMENT } from "../../html/guest.ts";
import { attrsOf, isCommentNode, isElementNode } from "../../html/nodes.ts";
import { createTag } from "../../tags/create-tag.ts";
import { isElement, type Tag } from "../../tags/tag.ts";

/** A tag in the head. It has an owner if a server's Head declared it. */
export interface Found {
  tag: Tag;
  /** Its element, or the comment that holds its record. */
  node: Element | Comment;
  /** A framework will come back for this very node, by way of its siblings. */
  isGuest: boolean;
}

export function readElement(node: Element, announcedOwner?: string): Tag {
  const { [ID_ATTRIBUTE]: owner = announcedOwner, ...attrs } = attrsOf(node);
  return { ...createTag(node.localName, attrs, node.textContent), owner };
}

/** Reads the children of the head that `isNew` picks. */
export function readHead(head: Element, isNew: (node: Node) => boolean): Found[] {
  const found: Found[] = [];
  let lineStart = 0;
  let inGuest = false;
  let announcedOwner: string | undefined;

  for (const node of head.childNodes) {
    if (isElementNode(node)) {
      if (isNew(node)) found.push({ tag: readElement(node, announcedOwner), node, isGuest: inGuest });
      announcedOwner = undefined;
    } else if (node.nodeValue === GUEST_COMMENT || node.nodeValue?.includes("\n")) {
      if (isCommentNode(node) && node.data === GUEST_COMMENT) inGuest = !inGuest;
      lineStart = found.length;
    } else if (node.nodeValue === "") {
      // No parser makes an empty text. Svelte ends its own tags with one, and writes no line break among them.
      for (const before of found.slice(lineStart)) before.isGuest = true;
    } else if (isCommentNode(node) && isNew(node)) {
      for (const tag of readRecord(node.data)) {
        if (isElement(tag) && tag.owner) announcedOwner = tag.owner;
        else found.push({ tag, node, isGuest: false });
      }
    }
  }
  return found;
}
