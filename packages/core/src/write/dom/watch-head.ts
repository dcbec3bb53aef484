import { ID_ATTRIBUTE } from "../../handover/owner.ts";
import { createObserver, isElementNode } from "../../html/nodes.ts";

/** What other code did to the head between two of our writes. */
export interface HeadChanges {
  hasNewChildren: boolean;
  /** A router has swapped in another page. */
  hasNewBody?: boolean;
  edited: Set<Node>;
  /** The title whose text was set. */
  title?: Element;
}

export interface HeadWatcher {
  /** Stops watching, so that our own writes go unseen. Returns the changes so far, if there are any. */
  pause(): HeadChanges | undefined;
  resume(): void;
  /** Has the next `pause` report new children, though none were seen. */
  suspect(): void;
}

/** Other code may undo each repair at once. Past this many in one task it wins, or the page would hang. */
const MAX_REPAIRS = 20;

const isCode = (node: Node): boolean => /^(script|style)$/i.test(node.nodeName);

/** `repair` is called when other code has changed what a reader of the head would find. */
export function watchHead(
  document: Document,
  isOurs: (node: Node) => boolean,
  repair: () => void,
): HeadWatcher {
  let changes: HeadChanges | undefined;
  let head = document.head;
  let body = document.body;
  let repairs = 0;

  // Style libraries and bundlers add and remove code all the time, and it competes with nothing.
  const matters = (node: Node): boolean =>
    isElementNode(node) && (!isCode(node) || isOurs(node) || node.hasAttribute(ID_ATTRIBUTE));

  /** Returns whether the change calls for a repair. */
  function note({ type, target, addedNodes, removedNodes }: MutationRecord): boolean {
    const element = isElementNode(target) ? target : target.parentElement;
    if (element && isCode(element)) return false;
    changes ??= { hasNewChildren: false, edited: new Set() };

    if (element?.parentNode === head) {
      changes.edited.add(element);
      const isTitleText = element.localName === "title" && type !== "attributes";
      if (isTitleText) changes.title = element;
      return isTitleText;
    }
    changes.hasNewChildren = true;
    if (target === head) return [...addedNodes, ...removedNodes].some(matters);
    changes.hasNewBody = !!body && body !== document.body;
    return head !== document.head || body !== document.body;
  }

  const observer = createObserver(document, (records) => {
    if (!records.map(note).includes(true) || repairs === MAX_REPAIRS) return;
    if (repairs === 0) setTimeout(() => (repairs = 0));
    repairs++;
    repair();
  });

  return {
    pause() {
      observer.takeRecords().forEach(note);
      observer.disconnect();
      const found = changes;
      changes = undefined;
      return found;
    },
    suspect() {
      changes = { hasNewChildren: true, edited: new Set() };
    },
    resume() {
      ({ head, body } = document);
      observer.observe(head, { subtree: true, childList: true, attributes: true, characterData: true });
      // The head, the body or the whole of <html> may be replaced too.
      for (const parent of [document, document.documentElement])
        observer.observe(parent, { childList: true });
    },
  };
}
