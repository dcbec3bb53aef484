// The private parts of Solid's server runtime that we rely on.
import * as solid from "solid-js";
import { getOwner, type JSX, onCleanup, sharedConfig } from "solid-js";
import { isSolid2, suspenseKeyOf } from "../internals.ts";

/** What Solid's server compiler makes of an element. In Solid 2, `h` holds the holes between the parts of `t`. */
export interface ServerNode {
  t: string | string[];
  h?: (() => unknown)[];
}

export const toServerNode = (html: string): JSX.Element =>
  ({ t: html, $: Symbol.for("solid.ssrNode") }) as unknown as JSX.Element;

/** Ids are paths in the tree. Solid 2 starts a long step with a capital, which has to sort after the short ones. */
export const idSortKey = (id: string): string => (isSolid2 ? id.replace(/[A-Z]/g, "~$&") : id);

type Done = (html?: string, error?: unknown) => boolean;

interface Solid1Render {
  id: string;
  count: number;
  async?: boolean;
  block(until: Promise<void>): void;
  registerFragment(key: string): Done;
  serialize(key: string, value: unknown, ...more: unknown[]): void;
}

const shared = sharedConfig as unknown as { context: Solid1Render };

/** `onStart` is told of each boundary that suspends under `render`, and what it returns is told how it ended. */
function watchBoundaries(render: Solid1Render, onStart: () => (error: unknown) => void): Solid1Render {
  const { registerFragment } = render;
  render.registerFragment = (key) => {
    const [done, onEnd] = [registerFragment(key), onStart()];
    return (html, error) => {
      onEnd(error);
      return done(html, error);
    };
  };
  return render;
}

/** Solid 1 sends the error of a boundary to the browser, and tells the server nothing. */
export function reportBoundaryErrors(onError: (error: unknown) => void): void {
  if (!isSolid2) watchBoundaries(shared.context, () => (error) => error && onError(error));
}

/**
 * Runs `body` again when the data that it read has arrived. Solid 2 does so for any function that it renders.
 * Solid 1 waits only inside a Suspense, so outside one this makes its own, and holds back the shell for it.
 */
export function whenReady(id: string, body: () => JSX.Element): JSX.Element {
  const render = shared.context;
  if (isSolid2 || !render.async || suspenseKeyOf(getOwner())) return body();

  shared.context = watchBoundaries({ ...render, id: `${id}H`, count: 0 }, () => {
    let release = (): void => {};
    render.block(new Promise((resolve) => (release = resolve)));
    return release;
  });
  try {
    // Solid 2 has no such export, so it cannot be imported by name.
    const { Suspense } = { ...solid };
    return Suspense({
      get children() {
        return body();
      },
    });
  } finally {
    shared.context = render;
  }
}

/** Solid 2 throws while data is missing, and calls a function that it renders until that no longer does. */
export function nowOrWhenRendered(render: () => JSX.Element): JSX.Element {
  if (!isSolid2) return render();
  try {
    // A hand-written push_heads ranks Heads by when they ran, so none waits without need.
    return render();
  } catch {
    return render as unknown as JSX.Element;
  }
}

/** Calls `listener` if an error boundary throws away the component with this id. */
export function onThrownAway(id: string, listener: () => void): void {
  if (isSolid2) {
    // It sends the error to the browser under the boundary's id, with which the ids inside it begin.
    const render = shared.context;
    const { serialize } = render;
    render.serialize = (key, value, ...more) => {
      if (value instanceof Error && id.startsWith(key)) listener();
      serialize.call(render, key, value, ...more);
    };
    return;
  }
  // Solid 1 disposes of what has failed at once, and of a render that is over only in a later task.
  let isRendering = true;
  Promise.resolve().then(() => (isRendering = false));
  onCleanup(() => isRendering && listener());
}
