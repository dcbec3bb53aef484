import { type SeoData, seo } from "@masthead/core";
import { readInput } from "@masthead/core/adapter";
import type { JSX } from "solid-js";
import { declareHead } from "#side";

/** A Head with the tags that `seo()` makes of its props. */
export function Seo(props: SeoData): JSX.Element {
  return declareHead(() => readInput(seo(props)), {});
}
