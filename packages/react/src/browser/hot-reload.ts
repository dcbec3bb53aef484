// Only the "development" export condition loads this file.
//
// Fast Refresh looks through the fibers for components that were edited. Those inside a Head are called by our
// wrappers and have no fiber, so it misses them. Two small roots of our own make up for that.
import { Component, createElement, type ElementType, forwardRef, useSyncExternalStore } from "react";
import { createRoot, type Root } from "react-dom/client";
import { fiberOf } from "./internals.ts";

/** The wrapper of each component inside a Head. An edit makes them all stale. */
export let wrappers = new WeakMap<object, unknown>();
const latest = new WeakMap<object, object>();
const used = new Set<object>();
const listeners = new Set<() => void>();
let generation = 0;
let lookout: Root | undefined;
let looks = 0;

/** The newest version of a component's function or class. */
export function latestOf<Type extends object>(type: Type): Type {
  if (!("__REACT_DEVTOOLS_GLOBAL_HOOK__" in globalThis)) return type;
  if (!used.size) queueMicrotask(listenForRefreshes);
  used.add(type);
  return (latest.get(type) ?? type) as Type;
}

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

const readGeneration = (): number => generation;

/** Renders the caller again when a component inside a Head has been edited. */
export const useRefreshes = (): void => void useSyncExternalStore(subscribe, readGeneration, readGeneration);

/** Each refresh reads the `render` of every forwardRef, which tells us of it. */
function listenForRefreshes(): void {
  lookout = createRoot(document.createElement("div"));
  const renderNothing = (_props: unknown, _ref: unknown): null => null;
  const Tripwire = Object.defineProperty({ ...forwardRef(renderNothing) }, "render", {
    get() {
      queueMicrotask(lookForEdits);
      return renderNothing;
    },
  });
  createRoot(document.createElement("div")).render(createElement(Tripwire as unknown as ElementType));
}

function lookForEdits(): void {
  const types = [...used];
  const elements = types.map((type, key) => createElement(type as ElementType, { key }));
  lookout?.render([createElement(Peek, { key: `look ${++looks}`, types }), ...elements]);
}

/** React has put the newest versions into the fibers of its siblings. It reads them, and keeps them from rendering. */
class Peek extends Component<{ types: object[] }> {
  #hasSeenEdit = false;

  override render(): null {
    const fiber = fiberOf(this);
    let sibling = fiber?.sibling;
    for (const type of this.props.types) {
      if (sibling && sibling.type !== (latest.get(type) ?? type)) {
        latest.set(type, sibling.type as object);
        this.#hasSeenEdit = true;
      }
      sibling = sibling?.sibling;
    }
    if (fiber) fiber.sibling = null;
    return null;
  }

  override componentDidMount(): void {
    if (!this.#hasSeenEdit) return;
    generation++;
    wrappers = new WeakMap();
    for (const listener of listeners) listener();
  }
}
