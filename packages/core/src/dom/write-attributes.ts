import type { Tag } from "../tag.ts";

/** Changes only the attributes and classes of `<html>` and `<body>` that differ between two declarations. */
export function writeRootAttributes(document: Document, before: Tag[], after: Tag[]): void {
  const [old, next] = [before, after].map((tags) => new Map(tags.map((tag) => [tag.key, tag.attrs])));

  for (const { tag, key, attrs } of [...before, ...after]) {
    const root = tag === "html" ? document.documentElement : document.body;
    for (const name in attrs) {
      const value = next?.get(key)?.[name];
      if (!root || value === old?.get(key)?.[name]) continue;
      if (attrs.class) {
        root.classList.toggle(attrs.class, !!value);
        if (!root.className) root.removeAttribute(name);
      } else setAttribute(root, name, value);
    }
  }
}

export function setAttribute(node: Element, name: string, value: string | undefined): void {
  if (value === undefined) node.removeAttribute(name);
  else if (value !== node.getAttribute(name)) node.setAttribute(name, value);
}
