import { createMount, type Mount, type Tag, writeEarly } from "@masthead/core/adapter";
import {
  Component,
  createElement,
  type ReactNode,
  useContext,
  useEffect,
  useId,
  useInsertionEffect,
  useLayoutEffect,
  useReducer,
} from "react";
import { ProviderContext } from "../context.ts";
import type { Noscript } from "../host-props.ts";
import type { Turn } from "../turn.ts";
import { fiberOf, isHydrating } from "./internals.ts";
import { ReactEntry } from "./place.ts";
import { answer, beginCommit, enrol, nextRank, noteRender, onMove } from "./roll-call.ts";

export { useLayoutEffect, useLayoutEffect as useOnCommit, useMemo as useCached } from "react";
export { useDeclaration } from "./skip-render.ts";

/** Elements in a noscript never show where scripts run. */
export const noscript: Noscript = { toMarkup: () => "", flatten: () => [] };

/** Gives a Head its fiber, which only a class can reach. */
export class Marker extends Component<{ entry: ReactEntry }> {
  override render(): null {
    this.props.entry.fiber = fiberOf(this);
    return null;
  }
}

interface Life {
  entry: ReactEntry;
  mount: Mount;
  marker?: ReactNode;
  /** Asks this component for its rank. */
  call?: () => void;
  isUnmounted?: boolean;
  /** What the registry has. */
  committed?: { tags: unknown; provided: unknown };
}

function createLife(entry = new ReactEntry(nextRank())): Life {
  return { entry, mount: createMount(entry) };
}

function answerRollCall(life: Life): Life {
  if (life.call) answer(life.entry, life.call);
  life.mount.reorder();
  return life;
}

/** A function is called for the tags as late as can be. */
export function useHeadTags(tags: Tag[] | (() => Tag[]), turn?: Turn): ReactNode {
  const life = useHookTags(tags, turn);
  life.marker ??= createElement(Marker, { entry: life.entry });
  return life.marker;
}

/** `turn` tells a render with the same tags from a roll call. */
export function useHookTags(tags: Tag[] | (() => Tag[]), turn?: Turn): Life {
  const provided = useContext(ProviderContext);
  const id = useId();
  const renderedAt = nextRank();
  const [life, call] = useReducer(answerRollCall, turn?.entry, createLife);
  const { entry, mount } = life;
  // Preact has no phase ahead of its layout effects, so there a commit's end cannot be told.
  const writesEarly = useInsertionEffect !== useLayoutEffect;

  // All of these run before the commit's first layout effect, and StrictMode does not repeat them.
  useInsertionEffect(() => {
    beginCommit();
    if (writesEarly) mount.announce();
    life.isUnmounted = false;
    return () => {
      life.isUnmounted = true;
    };
  }, [tags, provided, turn]);

  // A layout effect ends when its tree is hidden, and never starts for a render that is thrown away.
  useLayoutEffect(() => {
    life.call = call;
    entry.id = isHydrating(id) ? id : undefined;
    entry.onMove = entry.fiber ? undefined : onMove;
    const leaveRoll = enrol(entry, call);
    return () => {
      life.call = undefined;
      life.committed = undefined;
      leaveRoll();
      mount.leave();
    };
  }, []);

  useLayoutEffect(() => {
    if (entry.locate()) mount.reorder();
    noteRender(entry, renderedAt);
    // A Head that says the same may still have moved, and has to take its turn.
    if (life.committed?.tags === tags && life.committed.provided === provided) mount.commit();
    else {
      mount.commit(typeof tags === "function" ? tags() : tags, provided);
      life.committed = { tags, provided };
    }
  }, [tags, provided, turn]);

  // A commit may only hide, show or remove Heads. React runs all cleanups ahead of the app's effects.
  useEffect(() => {
    if (!writesEarly) return;
    writeEarly();
    return () => {
      if (life.isUnmounted) writeEarly();
    };
  }, []);
  return life;
}
