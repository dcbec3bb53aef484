import { listenTo } from "../../write/dom/loading.ts";
import type { Note } from "../../write/dom/note.ts";
import { readElement } from "../../write/dom/read.ts";

/** An older copy of Masthead may have made the document's registry, which keeps no notes. This keeps one in its place. */
export function noteFromOlderRegistry(
  document: Document,
  key: string,
  onChange: () => void,
): () => Note | undefined {
  const find = (): Element | undefined => [...document.scripts].find((node) => readElement(node).key === key);
  const earlier = find();
  let note: Note | undefined;
  // A script that has to wait is inserted after another one's event. These do not bubble, but they are captured.
  for (const type of ["load", "error"]) document.addEventListener(type, () => setTimeout(onChange), true);
  document.defaultView?.addEventListener("load", onChange);

  return () => {
    const node = find();
    if (node && node !== note?.node) {
      const isNew = node !== earlier && node.hasAttribute("src");
      note = { node, tag: readElement(node), origin: "other", status: isNew ? "loading" : undefined };
      listenTo(note, onChange);
    }
    return node && note;
  };
}
