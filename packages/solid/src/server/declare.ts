import {
  type Attrs,
  applyNonce,
  declare,
  MARKER,
  pushTags,
  serializeAttrs,
  type Tag,
} from "@masthead/core/adapter";
import { children, createUniqueId, type JSX, useContext } from "solid-js";
import { HeadContext, ProviderContext } from "../context.ts";
import type { HeadProps } from "../head.ts";
import { isolate, isSolid2 } from "../internals.ts";
import { readChildren } from "./children.ts";
import { toServerNode, whenReady } from "./internals.ts";

export const declareHead = (readData: () => Tag[], props: HeadProps): JSX.Element =>
  isolate(() => {
    const id = createUniqueId();
    const push_heads = useContext(HeadContext);
    const { nonce } = useContext(ProviderContext);

    return whenReady(id, () => {
      const nodes = children(() => props.children);
      const place = (): JSX.Element => {
        const tags = declare(readChildren(nodes.toArray()), { priority: props.priority }).concat(readData());
        applyNonce(tags, nonce);
        if (push_heads?.mark) return toServerNode(`<${MARKER} n="${push_heads.mark(tags, id)}"></${MARKER}>`);
        pushTags(push_heads, tags, id);
      };
      return isSolid2 ? (place as unknown as JSX.Element) : place();
    });
  });

export const declareHook = (readData: () => Tag[]): void =>
  isolate(() => {
    const id = createUniqueId();
    const push_heads = useContext(HeadContext);
    const { nonce } = useContext(ProviderContext);
    whenReady(id, () => void pushTags(push_heads, applyNonce(readData(), nonce), id));
  });

export const createScript = (attrs: Attrs, text: string): JSX.Element =>
  toServerNode(`<script${serializeAttrs(attrs)}>${text}</script>`);
