import type { Attrs, Listeners, Tag } from "../tag.ts";
import { addTag, rejectText } from "../validate.ts";

export function attrsOf(element: Element): Attrs {
  const attrs: Attrs = {};
  // Reading `attributes` instead would make the browser build a node for each.
  for (const name of element.getAttributeNames()) attrs[name] = element.getAttribute(name) as string;
  return attrs;
}

/** Reads the tags from detached nodes, which is what Solid and Svelte make of a Head's children. */
export function readNode(tags: Tag[], node: Node, attrs = attrsOf): void {
  if (node.nodeType === 3) rejectText((node as Text).data);
  if (node.nodeType !== 1) return;

  const element = node as Element;
  // The user's handlers are on the detached element, and only its copy in the head loads.
  const forward = (event: Event): unknown => element.dispatchEvent(new Event(event.type));
  const listeners: Listeners = { load: forward, error: forward };
  const text = element.firstElementChild ? element.innerHTML : element.textContent;
  addTag(tags, element.localName, attrs(element), text, listeners);
}

export const ANY_CHANGE: MutationObserverInit = {
  subtree: true,
  childList: true,
  attributes: true,
  characterData: true,
};
