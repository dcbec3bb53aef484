import { clearServerTags, declare, flushHead } from "@masthead/core/adapter";
import type { JSX } from "solid-js";
import { declareHead } from "#side";
import type { HeadProps } from "./props.ts";

/** Declares tags for the document's head. It leaves no element in the body. */
export function Head(props: HeadProps): JSX.Element {
  return declareHead(() => declare([], props), props);
}

/** Removes the server's tags. The template's defaults return. */
Head.clear = clearServerTags;

/** Writes the document now. */
Head.flush = flushHead;
