// React does not tell a component where it stands, but it renders in document order. So when the order may
// have changed, every Head is sent an update that changes nothing, and takes a number as React comes by.
// The state stays the same, so React renders no children and commits nothing.
import type { Entry, Tag } from "@masthead/core/adapter";
import { useLayoutEffect, useReducer, useState } from "react";
import { flushSync } from "react-dom";

export interface RankedEntry extends Entry {
  rank: number;
  call?: () => void;
}

let clock = 0;
let lastUpdate: { entry: RankedEntry; renderedAt: number } | undefined;
/** The mounted entries that have no call waiting. */
const answered = /* @__PURE__ */ new Set<RankedEntry>();

function rollCall(): void {
  for (const entry of answered) entry.call?.();
  answered.clear();
}

const compare = (a: RankedEntry, b: RankedEntry): number => a.rank - b.rank;

function onMove(): void {
  if (answered.size > 1) flushSync(rollCall);
}

/** An entry whose rank follows the component's place in the tree. */
export function useRankedEntry(tags: Tag[]): RankedEntry {
  const renderedAt = ++clock;
  const [entry] = useState<RankedEntry>({ tags, rank: renderedAt, compare, onMove });
  const [, call] = useReducer(() => {
    // Preact reduces at once, during the call, so there the order of first renders stands.
    if (!answered.has(entry)) entry.rank = ++clock;
    answered.add(entry);
  }, undefined);

  useLayoutEffect(() => {
    entry.call = call;
    answered.add(entry);
    rollCall();
    return () => void answered.delete(entry);
  }, [entry]);

  useLayoutEffect(() => {
    // Two Heads that rendered against their known order have changed places.
    if (lastUpdate && (renderedAt - lastUpdate.renderedAt) * compare(entry, lastUpdate.entry) < 0) rollCall();
    lastUpdate = { entry, renderedAt };
  }, [tags]);
  return entry;
}
