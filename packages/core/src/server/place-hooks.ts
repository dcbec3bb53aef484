import type { Tag } from "../tag.ts";

export interface Hook {
  tags: Tag[];
  id: string;
  /** How many Heads had run when it first did. */
  headsBefore: number;
}

/**
 * A hook leaves no marker, so it is placed behind the Head that came before it: in the tree if the ids tell,
 * else in time. Returns the hooks' tags by that Head's id.
 */
export function placeHooks(
  hooks: Hook[],
  ran: { id: string }[],
  shown: { id: string }[],
  idSortKey?: (id: string) => string,
): Map<string | undefined, Tag[]> {
  const groups = new Map<string | undefined, Tag[]>();
  const add = (after: string | undefined, tags: Tag[]): unknown =>
    groups.get(after)?.push(...tags) ?? groups.set(after, [...tags]);

  if (idSortKey) {
    const places: { id: string; tags?: Tag[] }[] = [...hooks, ...shown];
    let after: string | undefined;
    for (const { id, tags } of places.sort((a, b) =>
      idSortKey(a.id) < idSortKey(b.id) ? -1 : a.id === b.id ? 0 : 1,
    )) {
      if (tags) add(after, tags);
      else after = id;
    }
    return groups;
  }

  const shownIds = new Set(shown.map(({ id }) => id));
  for (const { tags, headsBefore } of hooks) {
    let index = headsBefore - 1;
    while (index >= 0 && !shownIds.has(ran[index]?.id ?? "")) index--;
    add(ran[index]?.id, tags);
  }
  return groups;
}
