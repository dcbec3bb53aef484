import type { HeadTag } from "../serialize.ts";
import type { HeadObject, TagInput } from "./types.ts";

/** Turns tags, such as the `tags` of a render, back into an input. */
export function toInput(tags: readonly HeadTag[]): HeadObject {
  const input: HeadObject = {};
  const lists: Record<string, TagInput[]> = {};
  for (const { tag, attrs, text } of tags) {
    if (tag === "title") input.title = text;
    else if (tag === "base") input.base = attrs;
    else (lists[tag] ??= []).push(text ? { ...attrs, text } : attrs);
  }
  return { ...input, ...lists };
}
