import { mayRepeat } from "./identity.ts";
import type { Tag } from "./tag.ts";

/**
 * Picks the winners among the tags of all Heads, given in document order, and sorts them for output.
 * An identity keeps the place of its first mention, so a page that repeats a layout's script does not
 * move it behind the scripts that need it.
 */
export function resolve(tags: Iterable<Tag>): Tag[] {
  const winners = new Map<string, [Tag, ...Tag[]]>();
  for (const tag of tags) {
    const held = winners.get(tag.key);
    if (held && held[0].source === tag.source && mayRepeat(tag)) held.push(tag);
    else if (!held || priorityOf(tag) >= priorityOf(held[0])) winners.set(tag.key, [tag]);
  }

  const take = (key: string): Tag | undefined => {
    const winner = winners.get(key)?.[0];
    winners.delete(key);
    return winner;
  };
  const template = take("%s")?.template;
  const fallback = take("defaultTitle");
  const title = take("title");
  const shown = title ?? fallback;
  if (shown) {
    const text = title && template ? formatTitle(template, title.text) : shown.text;
    winners.set("title", [{ ...shown, key: "title", text, fingerprint: undefined }]);
  }

  const resolved: Tag[] = [];
  for (const group of winners.values()) for (const tag of group) resolved.push(tag);
  return resolved.sort(byRank);
}

export const byRank = (a: Tag, b: Tag): number => a.rank - b.rank;

const priorityOf = (tag: Tag): number => tag.source?.priority ?? 0;

const formatTitle = (template: string | ((title: string) => string), title: string): string =>
  typeof template === "string" ? template.split("%s").join(title) : `${template(title) ?? ""}`;
