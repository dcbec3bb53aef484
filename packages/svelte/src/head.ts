import { clearServerTags, type HeadOptions, type Tag } from "@masthead/core/adapter";
import type { Component, Snippet } from "svelte";
import component from "#Head";

export interface HeadProps extends HeadOptions {
  children?: Snippet;
}

/** `readData` lets `Seo` be a Head whose tags come from data. */
export interface InnerProps extends HeadProps {
  readData?: () => Tag[];
}

/** Declares tags for the document's head. It leaves no element in the body. */
export const Head: Component<HeadProps> & {
  /** Removes the server's tags. The template's defaults return. */
  clear: typeof clearServerTags;
} = /* @__PURE__ */ Object.assign(component, { clear: clearServerTags });
