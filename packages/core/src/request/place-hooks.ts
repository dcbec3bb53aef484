import { addTo } from "../group.ts";
import type { TagFields } from "../tags/tag.ts";

export interface Hook {
  tags: TagFields[];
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
): Map<string | undefined, TagFields[]> {
  const groups = new Map<string | undefined, TagFields[]>();
  const add = (after: string | undefined, tags: TagFields[]): void => {
    for (const tag of tags) addTo(groups, after, tag);
  };

  if (idSortKey) {
    const places: { id: string; tags?: TagFields[] }[] = [...hooks, ...shown];
    let after: string | undefined;
    const byId = (a: { id: string }, b: { id: string }): number => {
      if (a.id === b.id) return 0;
      return idSortKey(a.id) < idSortKey(b.id) ? -1 : 1;
    };
    for (const { id, tags } of places.sort(byId)) {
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
