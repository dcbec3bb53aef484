import { pickWinners } from "../../resolve/contest.ts";
import { finish } from "../../resolve/resolve.ts";
import { withKinds } from "../../tags/create-tag.ts";
import { isCopy } from "../../tags/fingerprint.ts";
import type { Tag } from "../../tags/tag.ts";
import { byPlace, type Entry, isShown } from "./entry.ts";

/** The Heads of one document, kept in order and resolved only as far as a change needs. */
export interface MountedHeads {
  /** Each entry with the tags that count for it. */
  tags: Map<Entry, Tag[]>;
  /** Returns whether anything changed. */
  put(entry: Entry): boolean;
  remove(entry: Entry): void;
  reorder(): void;
  /** Looks again at which entries are on screen. Returns whether that changed. */
  review(): boolean;
  invalidate(): void;
  /**
   * `onPlace` is told of each entry that may have a new place. `isRoutine` says that the same tags win as last
   * time, though with other values.
   */
  resolve(onPlace: (entry: Entry) => void): { winners: Tag[]; isRoutine: boolean; hasHidden: boolean };
}

export function createMountedHeads(): MountedHeads {
  const tags = new Map<Entry, Tag[]>();
  const hidden = new Set<Entry>();
  /** Entries whose place in `shown` has to be found. */
  const unplaced = new Set<Entry>();
  let shown: Entry[] = [];
  let winners: Tag[] | undefined;
  let needsSorting = false;
  let arrivals = 0;

  function displace(entry: Entry): void {
    unplaced.add(entry);
    winners = undefined;
  }

  function placeEntries(onPlace: (entry: Entry) => void): void {
    shown = shown.filter((entry) => !unplaced.has(entry));
    if (needsSorting) shown.sort(byPlace).forEach(onPlace);
    for (const entry of unplaced) {
      hidden.delete(entry);
      if (!tags.has(entry)) continue;
      onPlace(entry);
      if (isShown(entry)) insertInOrder(shown, entry);
      else hidden.add(entry);
    }
    unplaced.clear();
    needsSorting = false;
  }

  const hasTurned = (entry: Entry): boolean => isShown(entry) === hidden.has(entry);

  return {
    tags,
    put(entry) {
      entry.arrival ??= ++arrivals;
      const [before, after] = [tags.get(entry), withKinds(entry.tags)];
      if (!before || unplaced.has(entry) || hasTurned(entry)) displace(entry);
      else if (competeAlike(before, after)) return takeValues(before, after, winners);
      else winners = undefined;
      tags.set(entry, [...after]);
      return true;
    },
    remove(entry) {
      if (tags.delete(entry)) displace(entry);
    },
    reorder() {
      needsSorting = true;
    },
    review() {
      const turned = [...tags.keys()].filter((entry) => !unplaced.has(entry) && hasTurned(entry));
      turned.forEach(displace);
      return turned.length > 0;
    },
    invalidate() {
      winners = undefined;
    },
    resolve(onPlace) {
      if (needsSorting || unplaced.size) {
        const before = shown;
        placeEntries(onPlace);
        if (shown.some((entry, at) => entry !== before[at])) winners = undefined;
      }
      const isRoutine = !!winners;
      const declared = (): Tag[] => shown.flatMap((entry) => tags.get(entry) ?? []);
      winners ??= pickWinners(declared());
      return { winners: finish(winners, declared), isRoutine, hasHidden: hidden.size > 0 };
    },
  };
}

/** The attributes that may decide a contest between tags with one key. */
const NAMES = ["name", "property", "itemprop", "lang"];

/** Whether each of the later tags wins or loses exactly where the earlier one did. */
const competeAlike = (earlier: Tag[], later: Tag[]): boolean =>
  earlier.length === later.length &&
  earlier.every((before, index) => {
    const after = later[index] as Tag;
    return (
      before.key === after.key &&
      before.contest === after.contest &&
      before.boost === after.boost &&
      before.kind === after.kind &&
      before.identity === after.identity &&
      before.source?.priority === after.source?.priority &&
      startsHead(earlier, index) === startsHead(later, index) &&
      NAMES.every((name) => before.attrs[name] === after.attrs[name])
    );
  });

/** A store's entry holds several Heads. */
const startsHead = (tags: Tag[], index: number): boolean => tags[index]?.source !== tags[index - 1]?.source;

/** Puts each changed tag in the place of the one before it, also among the winners. Returns whether a winner changed. */
function takeValues(known: Tag[], given: Tag[], winners: Tag[] | undefined): boolean {
  let hasChanged = false;
  given.forEach((after, index) => {
    const before = known[index] as Tag;
    if (isCopy(before, after) && before.template === after.template) {
      // Inline handlers are new at each render, and need no write.
      before.listeners = after.listeners;
      return;
    }
    const replacement = { ...after, source: before.source };
    const place = winners?.indexOf(before) ?? -1;
    if (place >= 0) winners?.splice(place, 1, replacement);
    known[index] = replacement;
    hasChanged ||= place >= 0;
  });
  return hasChanged;
}

function insertInOrder(entries: Entry[], entry: Entry): void {
  let [low, high] = [0, entries.length];
  // Most Heads mount behind all others, so the search starts there.
  for (let middle = high - 1; low < high; middle = (low + high) >> 1) {
    if (byPlace(entries[middle] as Entry, entry) > 0) high = middle;
    else low = middle + 1;
  }
  entries.splice(low, 0, entry);
}
