// React does not tell a hook where it stands, but it renders in document order. So while there are hooks, and
// the order may have changed, every Head and hook is sent an update that changes nothing, and takes a number as
// React comes by. The state stays the same, so React renders no children and commits nothing.
import { flushSync } from "react-dom";
import type { ReactEntry } from "./place.ts";

/** The mounted entries that have no call waiting, and how to call each. */
const answered = /* @__PURE__ */ new Map<ReactEntry, () => void>();
const hooks = /* @__PURE__ */ new Set<ReactEntry>();
let clock = 0;
let lastInCommit: { entry: ReactEntry; renderedAt: number } | undefined;

export const nextRank = (): number => ++clock;

export const isRollInUse = (): boolean => hooks.size > 0;

function rollCall(): void {
  if (!isRollInUse()) return;
  for (const call of answered.values()) call();
  answered.clear();
}

export function onMove(): void {
  if (answered.size > 1) flushSync(rollCall);
}

/** Returns the function that takes the entry off the roll. */
export function enrol(entry: ReactEntry, call: () => void): () => void {
  if (!entry.fiber) hooks.add(entry);
  answered.set(entry, call);
  rollCall();
  return () => {
    hooks.delete(entry);
    answered.delete(entry);
  };
}

export function answer(entry: ReactEntry, call: () => void): void {
  // Preact reduces at once, during the call, so there the order of first renders stands.
  if (!answered.has(entry)) entry.rank = nextRank();
  answered.set(entry, call);
}

export function beginCommit(): void {
  lastInCommit = undefined;
}

/** Two entries that rendered against their known order have changed places. */
export function noteRender(entry: ReactEntry, renderedAt: number): void {
  const last = lastInCommit;
  if (last && (renderedAt - last.renderedAt) * (entry.rank - last.entry.rank) < 0) rollCall();
  lastInCommit = { entry, renderedAt };
}
