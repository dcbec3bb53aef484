// Both libraries take the head's marked tags for their own, and remove those that no Helmet declares.
import { ID_ATTRIBUTE, readElement, registryOf } from "@masthead/core/adapter";

const MARKS = ["data-rh", "data-react-helmet"];
const SELECTOR = /* @__PURE__ */ MARKS.map((mark) => `[${mark}]:not(title)`).join();
const seen = /* @__PURE__ */ new WeakSet<Document>();

/** Call it ahead of a Helmet's first write. The marked tags become the server's, which a Head can take over. */
export function takeOverMarkedTags(document: Document): void {
  if (seen.has(document)) return;
  seen.add(document);
  const nodes = [...document.head.querySelectorAll(SELECTOR)];
  if (!nodes.length) return;
  for (const node of nodes) {
    for (const mark of MARKS) node.removeAttribute(mark);
    node.setAttribute(ID_ATTRIBUTE, "~");
  }

  Promise.resolve().then(() => {
    const written = registryOf(document).flush();
    const declared = new Set(written.filter(({ owner }) => owner !== "~").map(({ key }) => key));
    for (const node of nodes) if (!declared.has(readElement(node).key)) node.remove();
  });
}
