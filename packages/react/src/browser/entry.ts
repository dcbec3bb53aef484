import {
  createMount,
  type Entry,
  isCommitting,
  type Mount,
  type ProviderOptions,
} from "@masthead/core/adapter";
import type { ReactNode } from "react";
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

/** What all Heads and hooks share. */
export const roll: {
  /** Those that are on screen. */
  entries: Set<ReactEntry>;
  /** Counts renders, which React runs in document order. */
  clock: number;
  /** The roll call sets it while there are hooks, so a page of Heads carries none of that code. */
  onCommit?(entry: ReactEntry, renderedAt: number, isNew: boolean): void;
} = { entries: /* @__PURE__ */ new Set(), clock: 0 };

/** One Head or hook. A Head's place comes from its fiber. A hook cannot reach its own, and has only its rank. */
export class ReactEntry implements Entry {
  tags: Entry["tags"] = [];
  id?: string;
  parent?: Node;
  tree?: unknown;
  fiber?: Fiber;
  rank: number = ++roll.clock;
  mount: Mount = createMount(this);
  /** Has React run `answer` when it next comes by, and render nothing. */
  call?: (answer: () => undefined) => void;
  /** What the registry has, while it is on screen. */
  committed?: { tags: unknown; provided: ProviderOptions };
  isUnmounted?: boolean;
  /** The props of the last render, what was read from them, and what it rendered. */
  given?: unknown;
  read?: unknown;
  element?: ReactNode;
  marker?: ReactNode;
  #place?: number;
  #wasConnected = false;

  get node(): Node | undefined {
    return this.fiber && nodeAt(this.fiber);
  }

  /** Call it in each commit. */
  locate(): void {
    const { fiber } = this;
    if (!fiber) return;
    this.parent ??= parentNodeOf(fiber);
    this.tree ??= containerOf(fiber);
    const place = placeOf(fiber);
    if (place !== this.#place) this.mount.reorder();
    this.#place = place;
  }

  /** Call it while rendering. */
  mayHaveMoved(): boolean {
    const { fiber } = this;
    return !fiber || isBetweenPlaces(fiber) || placeOf(fiber) !== this.#place;
  }

  compare(a: Entry, b: Entry): number {
    if (!(a instanceof ReactEntry && b instanceof ReactEntry)) return 0;
    if (!a.fiber || !b.fiber) return a.rank - b.rank;
    if (a.tree !== b.tree && rootOf(a.fiber) !== rootOf(b.fiber)) return 0;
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
    const isOfThisRoot = fiber && this.id && idPrefixOf(id) === idPrefixOf(this.id);
    return isOfThisRoot ? isCommitting() || hasDehydratedBoundary(rootOf(fiber)) : undefined;
  }
}
