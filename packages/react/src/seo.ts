import { type SeoData, seo } from "@masthead/core";
import { readInput } from "@masthead/core/adapter";
import type { ReactNode } from "react";
import { useHeadTags } from "#side";

/** A Head with the tags that `seo()` makes of its props. */
export function Seo(props: SeoData): ReactNode {
  return useHeadTags(readInput(seo(props)));
}
