// How the template's own tags meet those of the Heads.
import { outlineDocument } from "../html/outline-document.ts";
import { standsFor } from "../tags/code.ts";
import { createRootParts } from "../tags/create-tag.ts";
import { shadowKeysOf } from "../tags/identity.ts";
import { isElement, type Tag } from "../tags/tag.ts";

/** A document's own elements and root attributes, less those that a framework manages. */
export function ownTagsOf(source: string): Tag[] {
  const { elements, html, body } = outlineDocument(source);
  return [
    ...elements.filter(({ guest }) => !guest).map(({ tag }) => tag),
    ...createRootParts("html", html?.attrs ?? {}),
    ...createRootParts("body", body?.attrs ?? {}),
  ];
}

/** A script, style or link that the template has is not added again. */
export const isInTemplate = (tag: Tag, own: Tag[]): boolean =>
  isElement(tag) &&
  !tag.identity.shadows &&
  own.some((other) => other.rank === tag.rank && standsFor(other, tag));

export function isShadowed(own: Tag, declared: Tag[]): boolean {
  if (own.identity.sort !== "icon" && !own.aliases) {
    return declared.some(({ key, aliases }) => key === own.key || aliases?.includes(own.key));
  }
  const keys = shadowKeysOf(own);
  const mayMeet = (tag: Tag): boolean => tag.identity.sort === own.identity.sort || !!own.aliases;
  return declared.some((tag) => mayMeet(tag) && shadowKeysOf(tag).some((key) => keys.includes(key)));
}
