// The server keeps a hook's tags though its component threw afterwards, and that hook never hydrates. A Head knows
// its root, and can tell when hydration is over. A page may have only hooks, or no hook that mounts.
import { ID_ATTRIBUTE, registryOf } from "@masthead/core/adapter";
import { findRoots, hasDehydratedBoundary, isHydrated, isIdOf } from "./internals.ts";

/** In milliseconds. */
const POLL = 100;

const watched = /* @__PURE__ */ new WeakSet<Document>();

/** Call it as a hook or a Helmet renders. It adds an entry that answers for every root of the document, once those have hydrated. */
export function endOrphanedTags(target: Document = document): void {
  if (watched.has(target)) return;
  watched.add(target);
  const hasHookTags = (): boolean =>
    !!target.querySelector(`[${ID_ATTRIBUTE}^="~"]:not([${ID_ATTRIBUTE}="~"])`);

  function look(): void {
    const roots = findRoots(target);
    if (!roots.every(isHydrated)) return void setTimeout(look, POLL);
    const expects = (id: string): boolean | undefined => {
      const own = roots.filter((root) => isIdOf(root, id));
      return own.length ? own.some(hasDehydratedBoundary) : undefined;
    };
    if (roots.length) registryOf(target).put({ tags: [], expects });
  }
  if (hasHookTags()) setTimeout(look, POLL);
}
