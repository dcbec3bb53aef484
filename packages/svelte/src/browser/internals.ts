// The one file that reads Svelte's private effect tree. A hook has no node, and the tree is in document order.
import { compareInTree } from "@masthead/core/adapter";
// @ts-expect-error Svelte ships no types for its runtime.
import { active_effect } from "svelte/internal/client";

export interface Effect {
  parent: Effect | null;
  prev: Effect | null;
}

export const currentEffect = (): Effect => active_effect;

export const compareEffects = (a: Effect, b: Effect): number =>
  compareInTree(a, b, ({ parent }) => parent, countOlder);

function countOlder(effect: Effect): number {
  let count = 0;
  for (let older = effect.prev; older; older = older.prev) count++;
  return count;
}
