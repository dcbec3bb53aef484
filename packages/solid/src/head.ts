import { clearServerTags, declare, type HeadOptions } from "@masthead/core/adapter";
import type { JSX } from "solid-js";
import { declareHead } from "#declare";

export interface HeadProps extends HeadOptions {
  children?: JSX.Element;
}

/** Declares tags for the document's head. It leaves no element in the body. */
export function Head(props: HeadProps): JSX.Element {
  return declareHead(() => declare([], props), props);
}

/** Removes the server's tags. The template's defaults return. */
Head.clear = clearServerTags;
