// The tags that stand at the start or the end of the body.
import { UNMARKED } from "../../handover/owner.ts";
import { POSITION_ATTRIBUTE, positionOf, type Tag } from "../../tags/tag.ts";
import { withoutWaitingScripts } from "./arrange.ts";
import { createElements } from "./elements.ts";
import { readElement } from "./read-head.ts";
import type { Written } from "./written.ts";

export interface BodyWriter {
  /** Takes over the server's elements that have arrived since the last call, and returns their tags. */
  adopt(): Tag[];
  /** Returns false if something is left for a later write. */
  write(tags: Tag[], keepsLoaded: boolean): boolean;
}

/** Make it ahead of the head's writer. */
export function createBodyWriter(document: Document, schedule: () => void): BodyWriter {
  // A server that only joins strings has left them in the head. A script that moves does not run again.
  const strays = (position: string): NodeListOf<Element> =>
    document.head.querySelectorAll(`[${POSITION_ATTRIBUTE}=${position}]`);
  document.body?.prepend(...strays("body-start"));
  document.body?.append(...strays("body-end"));

  const known = new WeakSet<Element>();
  const claim = (node: Element): unknown => known.add(node);
  const elements = createElements(() => document.body, [], {
    claim,
    release: claim,
    resume: schedule,
    arrange,
  });

  function arrange(body: HTMLElement, items: Written[]): boolean {
    const ready = withoutWaitingScripts(items);
    let last: Element | undefined;
    for (const item of ready) {
      const { node, tag } = item;
      const isAtStart = positionOf(tag) === "body-start";
      if (node.parentNode !== body && !item.isRefused) {
        if (!isAtStart) body.append(node);
        else if (last) last.after(node);
        else body.prepend(node);
        item.isPlaced = true;
      }
      if (isAtStart && node.parentNode === body) last = node;
    }
    return ready.length === items.length;
  }

  return {
    adopt() {
      const arrived: Tag[] = [];
      for (const node of document.body?.children ?? []) {
        if (!node.hasAttribute(POSITION_ATTRIBUTE) || known.has(node)) continue;
        const tag = readElement(node, UNMARKED);
        claim(node);
        elements.written.push({ tag, node, isPlaced: true });
        arrived.push(tag);
      }
      return arrived;
    },
    write(tags, keepsLoaded) {
      if (!tags.length && !elements.written.length) return true;
      if (document.readyState !== "loading") return elements.write(tags, [], keepsLoaded);
      // The parser may yet bring the server's own element.
      document.addEventListener("DOMContentLoaded", schedule);
      return true;
    },
  };
}
