import type { Tag } from "../tag.ts";
import { readNode } from "./read-nodes.ts";

export function readMarkup(html: string): Tag[] {
  const template = document.createElement("template");
  template.innerHTML = html;
  const tags: Tag[] = [];
  for (const node of template.content.childNodes) readNode(tags, node);
  return tags;
}
