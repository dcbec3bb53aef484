import { findHeadComments } from "../../handover/markers.ts";
import { UNMARKED } from "../../handover/owner.ts";
import { isTitleFormat } from "../../handover/title-format.ts";
import { isTitle } from "../../resolve/resolve.ts";
import { isCopy } from "../../tags/fingerprint.ts";
import { keysOf, type Tag } from "../../tags/tag.ts";
import { type Entry, isShown } from "./entry.ts";
import { watchCurrentPage, watchServedPage } from "./page.ts";

/** The server's tags. Each stands in for its Head until that has hydrated, or clearly never will. */
export interface Served {
  waiting: Tag[];
  replace(tags: Tag[]): void;
  /** A router has swapped in another page from the server, whose Heads have yet to hydrate. */
  startPage(tags: Tag[], mounted: Map<Entry, Tag[]>): void;
  /** Notes what a Head says at hydration. The server has weighed that, and anything else is news to it. */
  greet(entry: Entry, tags: Tag[]): void;
  /** Lets go of the tags whose wait is over. Returns true if one waits for something that gives no sign. */
  review(mounted: Map<Entry, Tag[]>): boolean;
}

const isMarked = ({ owner = UNMARKED }: Tag): boolean => !owner.startsWith(UNMARKED);

const idOf = ({ owner = "" }: Tag): string => owner.replace(UNMARKED, "");

export function createServed(document: Document, tags: Tag[]): Served {
  let isOnServedPage = watchServedPage(document);
  const hydrated = new Set<string>();
  const hydratedWith = new WeakMap<Entry, Tag[]>();
  const claimedByKey = new Set<string>();
  const everDeclared = new Set<string>();
  let comments: Map<string, Comment[]> | undefined;

  /** A framework that discards server markup takes the Head's comment with it. */
  function hasComment(id: string): boolean {
    comments ??= findHeadComments(document);
    return !!comments.get(id)?.some(({ isConnected }) => isConnected);
  }

  /**
   * Ids differ when the browser's tree is not quite the server's, as after a deploy. Such a Head has no comment,
   * and can claim the server's tags only by their keys.
   */
  function isUnknownToServer({ id, parent, node }: Entry): boolean {
    if (!id || !(parent ?? node)) return false;
    if (!comments?.has(id)) comments = findHeadComments(document);
    return !comments.has(id);
  }

  const served: Served = {
    waiting: tags,
    replace(next) {
      served.waiting = next;
      comments = undefined;
    },
    startPage(next, mounted) {
      isOnServedPage = watchCurrentPage(document);
      for (const known of [hydrated, claimedByKey, everDeclared]) known.clear();
      const persisting = [...mounted].filter(([entry]) => isShown(entry));
      for (const [entry, declared] of persisting) hydratedWith.set(entry, [...declared]);
      // Each page counts its ids anew, so the id alone does not show that a tag is from a Head that stayed.
      const isSpokenFor = (tag: Tag): boolean =>
        persisting.some(
          ([{ id }, declared]) =>
            id === idOf(tag) &&
            declared.some(
              (own) => own.key === tag.key || (isTitle(own) && (isTitle(tag) || isTitleFormat(tag))),
            ),
        );
      served.replace(next.filter((tag) => !isSpokenFor(tag)));
    },
    greet(entry, declared) {
      if (!entry.id || hydratedWith.has(entry)) return;
      hydrated.add(entry.id);
      hydratedWith.set(entry, [...declared]);
      if (served.waiting.some(isMarked) && isUnknownToServer(entry)) {
        for (const key of declared.flatMap(keysOf)) claimedByKey.add(key);
      }
    },
    review(mounted) {
      if (!served.waiting.length) return false;
      const news = new Set<string>();
      for (const [entry, declared] of mounted) {
        if (!isShown(entry)) continue;
        for (const tag of declared) {
          const isNews = !hydratedWith.get(entry)?.some((known) => isCopy(known, tag));
          for (const key of keysOf(tag)) {
            everDeclared.add(key);
            if (isNews) news.add(key);
          }
        }
      }
      const hasNavigated = !isOnServedPage();
      let isUncertain = false;

      served.waiting = served.waiting.filter((tag) => {
        const id = idOf(tag);
        const isIn = (keys: Set<string>): boolean => keysOf(tag).some((key) => keys.has(key));
        if (hydrated.has(id) || isIn(id ? news : everDeclared)) return false;

        if (isMarked(tag)) {
          if (isIn(claimedByKey)) return false;
          // A part of the layout may outlast the page before it hydrates, as a lazy sidebar does.
          if (hasNavigated) return hydrated.size > 0 && !isIn(everDeclared) && hasComment(id);
          return document.readyState === "loading" || hasComment(id);
        }
        const isExpected = id ? askWhetherExpected(mounted.keys(), id) : undefined;
        isUncertain ||= !!isExpected;
        return !hasNavigated && isExpected !== false;
      });
      return isUncertain && served.waiting.length > 0;
    },
  };
  return served;
}

/** A Head in a fallback never hydrates. Without a comment, only its framework can tell. */
function askWhetherExpected(entries: Iterable<Entry>, id: string): boolean | undefined {
  for (const entry of entries) {
    const answer = entry.expects?.(id);
    if (answer !== undefined) return answer;
  }
}

/** The winners, except where the server's tags still stand in. */
export function withServed(winners: Tag[], waiting: Tag[]): Tag[] {
  if (!waiting.length) return winners;
  const held = new Set(waiting.flatMap(keysOf));
  const free = winners.filter((tag) => !keysOf(tag).some((key) => held.has(key)));
  return [...free, ...waiting].sort((a, b) => a.rank - b.rank);
}
