// Brings the document in line with the winning tags, whatever other code has done to it since the last time.
import { warnOfWritten } from "#warnings";
import { isElementNode } from "../../html/nodes.ts";
import { isDefaultTitle, isTitle, withTitle } from "../../resolve/resolve.ts";
import { isExecutable } from "../../tags/code.ts";
import { createTag, REMOVE_ATTRIBUTE } from "../../tags/create-tag.ts";
import { isRootPart, type Tag } from "../../tags/tag.ts";
import { arrange } from "./arrange.ts";
import { createElements } from "./elements.ts";
import { type Found, readHead } from "./read-head.ts";
import { createRootWriter } from "./root-attributes.ts";
import { createStrangers, isRendered } from "./strangers.ts";
import type { TitleChange } from "./titles.ts";
import { type HeadChanges, watchHead } from "./watch-head.ts";

export interface HeadWriter {
  /** The tags that the document came with from the server's Heads. */
  served: Tag[];
  /**
   * Catches up with other code. Returns what it did to the title, and the tags of ours that it removed. If it
   * swapped in another page, `brought` has the tags of that page's Heads.
   */
  inspect(): { title: TitleChange; lost: Tag[]; brought?: Tag[] };
  /** Follows `inspect`. Returns false if scripts or stylesheets are left for a later write. */
  write(tags: Tag[], options: { isRoutine: boolean; keepsLoaded: boolean }): boolean;
}

/** `schedule` asks for another write. */
export function createHeadWriter(document: Document, schedule: () => void): HeadWriter {
  const ours = new WeakSet<Node>();
  const readRecords = new WeakSet<Node>();
  const strangers = createStrangers(document);
  const isNew = (node: Node): boolean => !ours.has(node) && !strangers.has(node) && !readRecords.has(node);

  const first = readHead(document.head, isNew);
  const served = first.filter(({ tag }) => tag.owner);
  const adopted = served.flatMap(({ tag, node }) =>
    isElementNode(node) ? { tag, node, isPlaced: true } : [],
  );
  for (const { node } of adopted) ours.add(node);

  const elements = createElements(() => document.head, adopted, {
    claim,
    release,
    resume: schedule,
    arrange,
  });
  const rootParts = first.map(({ tag }) => tag).filter(isRootPart);
  const writeRoots = createRootWriter(
    document,
    rootParts.filter(({ owner }) => owner),
    rootParts.filter(({ owner }) => !owner),
  );
  const isInUse = (node: Node): boolean => elements.written.some((item) => item.node === node);
  const watcher = watchHead(document, isInUse, schedule);
  let isSettled = false;

  function claim(node: Element): void {
    ours.add(node);
    strangers.forget(node);
  }

  function release(node: Element): void {
    ours.delete(node);
  }

  function meet(found: Found[], isWholeHead: boolean): void {
    strangers.add(found, isWholeHead);
    for (const { node } of found) if (!isElementNode(node)) readRecords.add(node);
  }

  function titleChangeIn({ title }: HeadChanges, lost: Tag[]): TitleChange {
    const isLost = lost.some(isTitle);
    // A framework that updates a title of its own is setting nobody else's.
    if (!title || (isRendered(title) && !ours.has(title))) return { isLost };
    // Next empties the title of each page that gives `next/head` none. That takes it away, and is no edit.
    const emptied = !title.textContent && elements.written.find(({ node }) => node === title);
    if (emptied) {
      emptied.tag = { ...emptied.tag, text: "" };
      return { isLost: true };
    }
    return { isLost, text: title.textContent, isInOurs: ours.has(title) };
  }

  meet(
    first.filter(({ tag }) => !tag.owner),
    true,
  );
  watcher.resume();

  return {
    served: served.map(({ tag }) => tag),
    inspect() {
      const changes = watcher.pause();
      if (!changes) return { title: {}, lost: [] };
      isSettled = false;
      const lost = elements.lost().map(({ tag }) => tag);
      const isSwap = strangers.review() || lost.length > 0;
      const found = changes.hasNewChildren ? readHead(document.head, isNew) : [];
      meet(found, isSwap);
      // A borrowed element still counts as what it was, or we would undo the edit.
      for (const node of changes.edited) if (!isInUse(node)) strangers.reread(node);
      const brought = changes.hasNewBody
        ? found.map(({ tag }) => tag).filter(({ owner }) => owner)
        : undefined;
      return { title: titleChangeIn(changes, lost), lost, brought };
    },
    write(tags, { isRoutine, keepsLoaded }) {
      const keepsPageTitle = isDefaultTitle(tags.find(isTitle)) && strangers.hasPageTitle();
      const wanted = keepsPageTitle ? withTitle(tags, createTag("title", { [REMOVE_ATTRIBUTE]: "" })) : tags;
      writeRoots(wanted.filter(isRootPart));
      if (!(isRoutine && isSettled && elements.patch(wanted))) {
        const ownKeys = elements.ownKeys();
        const shown = strangers.shadow(wanted, ({ key }) => ownKeys.has(key), keepsPageTitle);
        isSettled = elements.write(wanted, shown, keepsLoaded);
        // An inline script ran as it was inserted, while nobody watched.
        if (wanted.some((tag) => isExecutable(tag) && tag.text && !ownKeys.has(tag.key))) watcher.suspect();
        warnOfWritten(elements.written, shown);
      }
      watcher.resume();
      return isSettled;
    },
  };
}
