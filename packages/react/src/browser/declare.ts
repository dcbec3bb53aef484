import { applyNonce, registryOf, type Tag } from "@masthead/core/adapter";
import { Component, createElement, type ReactNode, useContext, useId, useLayoutEffect } from "react";
import { ProviderContext } from "../context.ts";
import { type RankedEntry, useRankedEntry } from "./roll-call.ts";

export { useMemo as useCached } from "react";

export const useHeadTags = (tags: Tag[]): ReactNode => createElement(Marker, { entry: useHookTags(tags) });

export function useHookTags(tags: Tag[]): RankedEntry {
  const { document, nonce } = useContext(ProviderContext);
  const id = useId();
  const entry = useRankedEntry(tags);

  // A layout effect ends when its tree is hidden, and never starts for a render that is thrown away.
  useLayoutEffect(() => {
    const registry = registryOf(document);
    entry.tags = applyNonce(tags, nonce);
    // React spells an id with a capital R only on the server and while hydrating. Preact's start with P.
    if (/[RP]/.test(id)) entry.id = id;
    registry.put(entry);
    return () => registry.remove(entry);
  }, [entry, id, tags, document, nonce]);
  return entry;
}

/** Elements in a noscript never show where scripts run. */
export const toNoscriptMarkup = (content: ReactNode): string => (typeof content === "string" ? content : "");

interface Fiber {
  return: Fiber | null;
  stateNode: { containerInfo: Node };
}

/** Finds the element that holds this root, to order it among other roots. Without it, mount order decides. */
export class Marker extends Component<{ entry: RankedEntry }> {
  declare _reactInternals?: Fiber;

  override render(): null {
    let fiber = this._reactInternals;
    while (fiber?.return) fiber = fiber.return;
    this.props.entry.node = fiber?.stateNode.containerInfo;
    return null;
  }
}
