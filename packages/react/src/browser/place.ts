import type { Entry } from "@masthead/core/adapter";
import {
  containerOf,
  type Fiber,
  hasDehydratedBoundary,
  idPrefixOf,
  isBetweenPlaces,
  nodeAt,
  parentNodeOf,
  pathOf,
  placeOf,
  rootOf,
} from "./internals.ts";

/** A Head's place comes from its fiber. A hook cannot reach its own, and has only a rank from the roll call. */
export class ReactEntry implements Entry {
  tags: Entry["tags"] = [];
  id?: string;
  parent?: Node;
  tree?: unknown;
  onMove?: () => void;
  fiber?: Fiber;
  rank: number;
  #root?: unknown;
  #place?: number;
  #wasConnected = false;

  constructor(rank: number) {
    this.rank = rank;
  }

  get node(): Node | undefined {
    return this.fiber && nodeAt(this.fiber);
  }

  /** Call it in each commit. Returns whether the Head stands elsewhere in its tree than in the last one. */
  locate(): boolean {
    const { fiber } = this;
    if (!fiber) return false;
    this.parent ??= parentNodeOf(fiber);
    this.tree ??= containerOf(fiber);
    this.#root ??= rootOf(fiber);
    const before = this.#place;
    this.#place = placeOf(fiber);
    return before !== undefined && before !== this.#place;
  }

  /** Call it while rendering. */
  mayHaveMoved(): boolean {
    const { fiber } = this;
    return !fiber || isBetweenPlaces(fiber) || placeOf(fiber) !== this.#place;
  }

  compare(a: Entry, b: Entry): number {
    if (!(a instanceof ReactEntry && b instanceof ReactEntry)) return 0;
    if (!a.fiber || !b.fiber) return a.rank - b.rank;
    if (a.#root !== b.#root) return 0;
    const [first, second] = [pathOf(a.fiber), pathOf(b.fiber)];
    const fork = first.findIndex((index, depth) => index !== second[depth]);
    return (first[fork] ?? 0) - (second[fork] ?? 0);
  }

  /** A root may be detached on purpose. One that was in the document and is gone was swapped away with its page. */
  isHidden(): boolean {
    const isConnected = !!this.parent?.isConnected;
    this.#wasConnected ||= isConnected;
    return this.#wasConnected && !isConnected;
  }

  expects(id: string): boolean | undefined {
    const { fiber } = this;
    return fiber && this.id && idPrefixOf(id) === idPrefixOf(this.id)
      ? hasDehydratedBoundary(fiber)
      : undefined;
  }
}
