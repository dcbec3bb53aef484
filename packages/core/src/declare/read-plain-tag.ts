import { decodeHTMLAttribute } from "entities/decode";
import type { TagFields } from "../tags/tag.ts";
import { addTag } from "../validate/add-tag.ts";

// Most of what Solid and Svelte render in a Head is this, with Solid's hydration key ahead of it.
const PLAIN_TAG =
  /<(?:meta|link)(?: (?:data-hk|_hk)="?[\w-]*"?)? +(?:name="([^"\r]*)" content|property="([^"\r]*)" content|rel="([^"\r]*)" href)="([^"\r]*)" ?\/?>/y;

const decode = (value: string): string => (value.includes("&") ? decodeHTMLAttribute(value) : value);

/** Reads a meta or link of two attributes in one step, where the scanner takes several. Returns its end, if it is one. */
export function readPlainTag(tags: TagFields[], html: string, start: number): number | undefined {
  PLAIN_TAG.lastIndex = start;
  const match = PLAIN_TAG.exec(html);
  if (!match) return;
  const [, name, property, rel, value = ""] = match;
  const tag = html.startsWith("<meta", start) ? "meta" : "link";
  if (name !== undefined) addTag(tags, tag, { name: decode(name), content: decode(value) });
  else if (property !== undefined) addTag(tags, tag, { property: decode(property), content: decode(value) });
  else addTag(tags, tag, { rel: decode(rel ?? ""), href: decode(value) });
  return start + match[0].length;
}
