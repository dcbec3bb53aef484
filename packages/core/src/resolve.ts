import { DEFAULT_TITLE_KEY, mayRepeat, TEMPLATE_KEY, TITLE, TITLE_KEY } from "./identity.ts";
import { type Tag, toTag } from "./tag.ts";

/** The tags of one identity that are winning so far. All come from one Head. */
interface Contest {
  first: Tag;
  repeats: Tag[] | undefined;
}

/**
 * Picks the winners among the tags of all Heads, given in document order, and sorts them for output.
 * An identity keeps the place of its first mention, so a page that repeats a layout's script does not
 * move it behind the scripts that need it.
 */
export function resolve(tags: Tag[]): Tag[] {
  const winners = new Map<string, Contest>();
  const sections: Contest[][] = [];
  for (const tag of tags) {
    const contest = winners.get(tag.key);
    if (!contest) {
      const opened: Contest = { first: tag, repeats: undefined };
      winners.set(tag.key, opened);
      (sections[tag.rank] ??= []).push(opened);
    } else if (contest.first.source === tag.source && mayRepeat(tag)) (contest.repeats ??= []).push(tag);
    else if (priorityOf(tag) >= priorityOf(contest.first)) {
      contest.first = tag;
      contest.repeats = undefined;
    }
  }

  // The title, its template and its default share a section, and come out as one tag.
  const title = winners.get(TITLE_KEY)?.first;
  const template = winners.get(TEMPLATE_KEY)?.first.template;
  const shown = title ?? winners.get(DEFAULT_TITLE_KEY)?.first;
  sections[TITLE] = [];
  if (shown) {
    const first = toTag(
      "title",
      shown.attrs,
      title && template ? formatTitle(template, title.text) : shown.text,
    );
    first.owner = shown.owner;
    sections[TITLE].push({ first, repeats: undefined });
  }

  const resolved: Tag[] = [];
  for (const section of sections) {
    for (const { first, repeats } of section ?? []) {
      resolved.push(first);
      if (repeats) for (const tag of repeats) resolved.push(tag);
    }
  }
  return resolved;
}

export const byRank = (a: Tag, b: Tag): number => a.rank - b.rank;

const priorityOf = (tag: Tag): number => tag.source?.priority ?? 0;

const formatTitle = (template: string | ((title: string) => string), title: string): string =>
  typeof template === "string" ? template.split("%s").join(title) : `${template(title) ?? ""}`;
