import { createTag, extend } from "../tags/create-tag.ts";
import { TITLE } from "../tags/sections.ts";
import { isElement, type Tag, type TitleTemplate } from "../tags/tag.ts";
import { pickWinners } from "./contest.ts";

/** What the head holds, given the tags of all Heads in document order. */
export function resolve(tags: Tag[]): Tag[] {
  const winners = finish(pickWinners(tags), () => tags);
  return withTitle(winners, titleOf(winners));
}

/** Runs the last steps that winners have brought, each once. */
export function finish(winners: Tag[], declared: () => Tag[]): Tag[] {
  if (!winners.some((tag) => tag.finish)) return winners;
  let tags = winners;
  for (const step of new Set(winners.map((tag) => tag.finish))) tags = step?.(tags, declared) ?? tags;
  return tags.filter(({ kind }) => kind !== "finisher");
}

export const isTitle = ({ identity }: Tag): boolean => identity.sort === "title";

/** The one title that the winning title, template and default make. */
export function titleOf(winners: Tag[]): Tag | undefined {
  const parts = winners.filter(isTitle);
  const find = (wanted: Tag["kind"]): Tag | undefined => parts.find(({ kind }) => kind === wanted);
  const title = parts.find(isElement);
  const format = find("titleTemplate");
  if (title) return { ...title, text: formatTitle(format?.template, title.text), format };

  const fallback = find("defaultTitle");
  if (!fallback) return find("removal");
  const { attrs, text, owner } = fallback;
  return (
    find("removal") ??
    extend(createTag("title", attrs, text), { kind: "element", isDefault: true, owner, format })
  );
}

/** `tags` with this title in place of any title, template and default. */
export function withTitle(tags: Tag[], title: Tag | undefined): Tag[] {
  const result = tags.filter((tag) => !isTitle(tag));
  // Resolved tags are in the order of their sections.
  const next = result.findIndex(({ rank }) => rank > TITLE);
  if (title) result.splice(next < 0 ? result.length : next, 0, title);
  return result;
}

export const isDefaultTitle = (tag: Tag | undefined): boolean => tag?.kind === "element" && !!tag.isDefault;

function formatTitle(template: TitleTemplate | undefined, title: string): string {
  if (!template) return title;
  return typeof template === "string" ? template.split("%s").join(title) : `${template(title) ?? ""}`;
}
