import { attempt, isTextNode, setAttribute } from "../../html/nodes.ts";
import type { Tag } from "../../tags/tag.ts";

/** Makes an element say what `tag` says. What other code added to it stays. Returns whether the browser allowed it. */
export const patchNode = (node: Element, { tag, attrs, text }: Tag, before?: Tag): boolean =>
  attempt(`<${tag}>`, () => {
    for (const name in before?.attrs) if (!(name in attrs)) node.removeAttribute(name);
    for (const name in attrs) {
      // Browsers hide the nonce, so it always looks missing.
      if (name !== "nonce" || attrs.nonce !== before?.attrs.nonce) setAttribute(node, name, attrs[name]);
    }
    if (text !== node.textContent) setText(node, text);
  });

// Trusted Types refuses a script's `textContent`, even for data. It allows a text node, and will not run it.
function setText(node: Element, text: string): void {
  const { firstChild, lastChild } = node;
  if (firstChild && firstChild === lastChild && isTextNode(firstChild)) firstChild.data = text;
  else node.replaceChildren(text);
}
