// Islands hydrate in any order, or never. So on such a page a meta stands in for the Head with the title template.
import { createTag, createTitleSetting } from "../tags/create-tag.ts";
import { isElement, type Tag } from "../tags/tag.ts";

const NAME = "masthead-title-template";

export const isTitleFormat = ({ key }: Tag): boolean => key === NAME;

/** `resolved` with that meta, if a template formats its title. */
export function withTitleFormat(resolved: Tag[]): Tag[] {
  const { template, owner } = resolved.filter(isElement).find(({ format }) => format)?.format ?? {};
  const content = typeof template === "function" ? template("%s") : template;
  return content?.includes("%s")
    ? [...resolved, { ...createTag("meta", { name: NAME, content }), owner }]
    : resolved;
}

/** The title template that the server's tags tell of. */
export const servedTitleFormat = (served: Tag[]): Tag[] =>
  served
    .filter(isTitleFormat)
    .map(({ attrs }) => ({ ...createTitleSetting("titleTemplate"), template: attrs.content }));
