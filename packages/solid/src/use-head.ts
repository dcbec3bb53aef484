import type { LazyInput } from "@masthead/core";
import { readInput } from "@masthead/core/adapter";
import { declareHook } from "#side";

/** The same as a Head, from data. Signals that a function in it reads are tracked. */
export function useHead(input: LazyInput): void {
  declareHook(() => readInput(input));
}
