import { groupBy } from "../../group.ts";
import { detach } from "../../html/nodes.ts";
import { isExecutable, isLoadingLink, runsOrLoads, standsFor } from "../../tags/code.ts";
import { isCopy } from "../../tags/fingerprint.ts";
import { shadowKeysOf } from "../../tags/identity.ts";
import { isElement, type Tag } from "../../tags/tag.ts";
import { isSuccessor, takeOver, watchLoading } from "./loading.ts";
import { patchNode } from "./patch-node.ts";
import type { Stranger } from "./strangers.ts";
import type { Written } from "./written.ts";

/** The elements that stand for the winning tags. */
export interface Elements {
  written: Written[];
  /** The items that other code has taken out of the head. */
  lost(): Written[];
  /** The keys that an element of our own stands for. */
  ownKeys(): Set<string>;
  /** Writes tags that differ from the last ones only in their values. Returns false if it takes more than that. */
  patch(tags: Tag[]): boolean;
  /** Makes the head show `tags`, with as few writes as it can. Returns false if something is left to do later. */
  write(tags: Tag[], strangers: Stranger[], keepsLoaded: boolean): boolean;
}

interface Hooks {
  /** A node has become ours. */
  claim(node: Element): void;
  /** A node is ours no longer. */
  release(node: Element): void;
  /** A script has run, so those behind it may. */
  resume(): void;
  /** Puts the elements in their places. Returns false if a script still has to wait. */
  arrange(parent: HTMLElement, items: Written[], rivals: Stranger[]): boolean;
}

/** `parent` gives the head or the body, either of which other code may replace. */
export function createElements(
  parent: () => HTMLElement,
  served: Written[],
  { claim, release, resume, arrange }: Hooks,
): Elements {
  const isLost = ({ node, isPlaced, isRefused }: Written): boolean =>
    !!isPlaced && !isRefused && node.parentNode !== parent();
  const isOwn = (item: Written): boolean => !item.isBorrowed && !isLost(item);

  function create(tag: Tag): Written {
    const node = parent().ownerDocument.createElement(tag.tag);
    // Scripts that are added by a script would otherwise run in the order they arrive.
    if (tag.tag === "script") (node as HTMLScriptElement).async = false;
    return { tag, node, isRefused: !patchNode(node, tag) };
  }

  function update(item: Written, tag: Tag): void {
    if ((!isCopy(item.tag, tag) && !item.isBorrowed) || isLost(item)) {
      // A script keeps its node when it is put back, so it does not run again.
      item.isRefused = !patchNode(item.node, tag, item.tag);
      if (item.isRefused) detach(item.node);
    }
    item.tag = tag;
  }

  /** Every element that could stand for one of the tags, the best first. */
  function candidatesFor(tags: Tag[], strangers: Stranger[]): Written[] {
    const own = elements.written.filter(isOwn);
    // A borrowed script that its owner removed is taken over, since a new one would run again.
    const lost = elements.lost().filter(({ isBorrowed, tag }) => !isBorrowed || isExecutable(tag));
    for (const item of lost) item.isBorrowed = false;
    const borrowed = new Map(elements.written.map((item) => [item.node, item]));
    const declared = new Set(tags.flatMap(shadowKeysOf));
    const [templates, others]: [Written[], Written[]] = [[], []];

    for (const { tag, node, isGuest, isTemplate } of strangers) {
      if (isGuest || !shadowKeysOf(tag).some((key) => declared.has(key))) continue;
      // What a swap brought for a Head is taken over, as the first page's tags are.
      const item = borrowed.get(node) ?? { tag, node, isPlaced: true, isBorrowed: !tag.owner };
      (isTemplate ? templates : others).push(item);
    }
    return [...templates, ...own, ...others, ...lost];
  }

  function remove(old: Written, next: Written[]): void {
    const successor = !isLost(old) && old.tag.attrs.id && next.find((item) => isSuccessor(item, old));
    if (successor) takeOver(successor, old);
    else {
      if (old.node.parentNode === parent()) detach(old.node);
      release(old.node);
    }
    detach(old.replaces);
  }

  const elements: Elements = {
    written: served,
    lost: () => elements.written.filter(isLost),
    ownKeys: () => new Set(elements.written.filter(isOwn).map(({ tag }) => tag.key)),
    patch(all) {
      const { written } = elements;
      const changes: [Written, Tag][] = [];
      let count = 0;
      for (const tag of all) {
        if (!isElement(tag)) continue;
        const item = written[count++];
        if (item?.tag === tag) continue;
        if (!item || !(isCopy(item.tag, tag) || (canChange(item) && reuseKey(item.tag) === reuseKey(tag))))
          return false;
        changes.push([item, tag]);
      }
      if (count !== written.length) return false;
      for (const [item, tag] of changes) update(item, tag);
      return true;
    },
    write(all, strangers, keepsLoaded) {
      const tags = all.filter(isElement);
      const unused = new Set(candidatesFor(all, strangers));
      const matches = match(tags, unused);
      const next = tags.map((tag, index) => matches[index] ?? create(tag));
      const leaving = [...unused].filter((item) => !item.isBorrowed);
      const kept = keepsLoaded ? leaving.filter((item) => mayReturn(item, tags)) : [];
      // Listening comes first, since a successor is placed as the old sheet leaves.
      for (const item of next) if (!item.isPlaced) watchLoading(item, resume);
      for (const item of leaving) if (!kept.includes(item)) remove(item, next);

      next.forEach((item, index) => {
        update(item, tags[index] as Tag);
        watchLoading(item, resume);
        if (!item.isBorrowed) claim(item.node);
      });
      elements.written = [...next, ...kept];
      const used = new Set(next.map(({ node }) => node));
      const rivals = strangers.filter(({ node }) => node.parentNode === parent() && !used.has(node));
      return arrange(parent(), next, rivals) && !kept.length;
    },
  };
  return elements;
}

/** Finds for each tag its exact copy, or else an element that can be changed into it. Takes them out of `unused`. */
function match(tags: Tag[], unused: Set<Written>): (Written | undefined)[] {
  function take(pool: Written[] | undefined, fits: (item: Written) => boolean): Written | undefined {
    const item = pool?.find((candidate) => unused.has(candidate) && fits(candidate));
    if (item) unused.delete(item);
    return item;
  }
  const byKey = groupBy(unused, ({ tag }) => tag.key);
  const copies = tags.map((tag) =>
    take(byKey.get(tag.key), (item) => (item.isBorrowed ? standsFor : isCopy)(item.tag, tag)),
  );
  const reusable = groupBy(unused, ({ tag }) => reuseKey(tag));
  return tags.map((tag, index) => copies[index] ?? take(reusable.get(reuseKey(tag)), canChange));
}

const canChange = ({ isBorrowed, isRefused }: Written): boolean => !isBorrowed && !isRefused;

/** Tags with one key here can share an element. What runs or loads needs a new one when its source changes. */
function reuseKey(tag: Tag): string {
  const { key, attrs, text } = tag;
  if (tag.tag === "script") return `${key} ${attrs.src} ${attrs.type} ${text}`;
  if (isLoadingLink(tag)) return `${key} ${attrs.rel} ${attrs.href}`;
  return tag.tag === "link" ? `<link ${attrs.rel}` : key;
}

/** A navigation may take several commits, and what loads must not load again if the last one declares it. */
const mayReturn = ({ tag }: Written, tags: Tag[]): boolean =>
  runsOrLoads(tag) && !tags.some(({ key }) => key === tag.key);
