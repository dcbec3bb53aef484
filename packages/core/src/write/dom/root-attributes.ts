import { attempt, rootOf, writeRootPart } from "../../html/nodes.ts";
import type { RootPart } from "../../tags/tag.ts";

/** A part that a Head has set. Each value is as the browser reads it, and undefined for none. */
interface Held {
  tag: RootPart;
  /** What returns when no Head declares the part. */
  original: string | undefined;
  /** What was there after our last write. Anything else is the work of other code. */
  written: string | undefined;
}

/** Returns the function that makes `<html>` and `<body>` have these parts, and leaves their others alone. */
export function createRootWriter(
  document: Document,
  served: RootPart[],
  defaults: RootPart[],
): (tags: RootPart[]) => void {
  const write = (tag: RootPart, value: string | undefined): unknown =>
    attempt(`${tag.name} on <${tag.tag}>`, () => writeRootPart(document, tag, value));

  function asServed(tag: RootPart): Held {
    // The browser spells a style in its own way.
    const probe = document.createElement("p");
    if (tag.part === "style") probe.style.cssText = `${tag.attrs.style}`;
    const written = tag.part === "style" ? read(probe, tag) : tag.value;
    return { tag, original: defaults.find(({ key }) => key === tag.key)?.value, written };
  }
  let held = new Map(served.map((tag) => [tag.key, asServed(tag)]));

  return (tags) => {
    const next = new Map<string, Held>();
    let isStale = tags.length !== held.size;
    for (const tag of tags) {
      const known = held.get(tag.key);
      const found = read(rootOf(document, tag), tag);
      const isUntouched = known !== undefined && found === known.written;
      isStale ||= !isUntouched || known.tag.value !== tag.value;
      next.set(tag.key, { tag, original: isUntouched ? known.original : found, written: found });
    }
    if (!isStale) return;

    const released = [...held.values()].filter(
      ({ tag, written }) => !next.has(tag.key) && read(rootOf(document, tag), tag) === written,
    );
    // A shorthand such as `margin` changes other properties, so all are written before any is read back.
    for (const { tag, original } of released.reverse()) write(tag, original);
    for (const tag of tags) write(tag, tag.value);
    for (const part of next.values()) part.written = read(rootOf(document, part.tag), part.tag);
    held = next;
  };
}

function read(root: HTMLElement | null, { part, name }: RootPart): string | undefined {
  if (!root) return;
  if (part === "attribute") return root.getAttribute(name) ?? undefined;
  if (part === "class") return root.classList.contains(name) ? "" : undefined;
  const priority = root.style.getPropertyPriority(name) && " !important";
  return root.style.getPropertyValue(name) + priority || undefined;
}
