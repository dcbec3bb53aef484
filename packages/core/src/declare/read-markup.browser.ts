import type { TagFields } from "../tags/tag.ts";
import { readNode } from "./read-nodes.ts";

export function readMarkup(html: string): TagFields[] {
  const template = document.createElement("template");
  template.innerHTML = html;
  const tags: TagFields[] = [];
  for (const node of template.content.childNodes) readNode(tags, node);
  return tags;
}
