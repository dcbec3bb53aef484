import { fingerprint } from "../fingerprint.ts";
import { canBeShadowed, type Tag } from "../tag.ts";

/** An element of the template, and the comment that keeps its place while it is shadowed. */
export interface Default {
  tag: Tag;
  node: Element;
  placeholder: Comment;
  hidden?: boolean;
}

/** Hides and restores the template's tags. Returns the tags that the template does not already show. */
export function shadowDefaults(defaults: Default[], tags: Tag[]): Tag[] {
  const defaultTags = defaults.map(({ tag }) => tag);
  const shown = new Set<string>();

  for (const item of defaults) {
    const { tag, node, placeholder, hidden = false } = item;
    const copies = (list: Tag[]): string => `${list.filter(({ key }) => key === tag.key).map(fingerprint)}`;
    const rivals = canBeShadowed(tag) && copies(tags);
    const hide = !!rivals && (hidden || rivals !== copies(defaultTags));

    if (hide && !hidden) {
      node.replaceWith(placeholder);
      // A framework that rendered the node expects it to have a parent when it is removed.
      new DocumentFragment().append(node);
    } else if (hidden && !hide) placeholder.replaceWith(node);
    item.hidden = hide;
    if (!hide && node.isConnected) shown.add(fingerprint(tag));
  }
  return tags.filter((tag) => !shown.has(fingerprint(tag)));
}
