import { CODE } from "../tags/sections.ts";
import { isRootPart, keysOf, type Tag } from "../tags/tag.ts";
import { type Entry, isHook, tagsOf } from "../write/dom/entry.ts";

/** Scripts and styles all share one key here, since their order matters whatever they are. */
const orderKeysOf = (tag: Tag): string[] =>
  tag.rank === CODE && !isRootPart(tag) ? [""] : [...keysOf(tag), tag.contest ?? tag.key];

/** Whether a hook shares a key with another entry. Only then can its place change what a reader finds. */
export function hooksCompete(entries: Entry[]): boolean {
  const holders = new Map<string, Entry>();
  const hooks = entries.filter(isHook);
  for (const hook of hooks) for (const key of tagsOf(hook).flatMap(orderKeysOf)) holders.set(key, hook);
  const isHeldByOther = (entry: Entry, key: string): boolean => (holders.get(key) ?? entry) !== entry;
  return entries.some((entry) =>
    tagsOf(entry).some((tag) => orderKeysOf(tag).some((key) => isHeldByOther(entry, key))),
  );
}
