import { applyNonce, MARKER, pushTags, type Tag } from "@masthead/core/adapter";
import { createElement, type ReactNode, useContext, useId } from "react";
import { HeadContext, ProviderContext } from "../context.ts";

export { toNoscriptMarkup } from "./noscript.ts";

export const Marker: unknown = MARKER;

/** A component renders once here, so there is nothing to cache. */
export const useCached = <Value>(compute: () => Value, _dependencies: unknown[]): Value => compute();

export function useHeadTags(tags: Tag[]): ReactNode {
  const push_heads = useContext(HeadContext);
  const id = useId();
  applyNonce(tags, useContext(ProviderContext).nonce);
  if (push_heads?.mark) return createElement(MARKER, { n: push_heads.mark(tags, id) });
  pushTags(push_heads, tags, id);
}

export function useHookTags(tags: Tag[]): void {
  pushTags(useContext(HeadContext), applyNonce(tags, useContext(ProviderContext).nonce), useId());
}
