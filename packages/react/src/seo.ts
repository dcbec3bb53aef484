import { type SeoData, type SiteProps, seo } from "@masthead/core";
import { readInput, siteTags } from "@masthead/core/adapter";
import type { ReactNode } from "react";
import { useHeadTags } from "#side";

/** A Head with the tags that `seo()` makes of its props. */
export function Seo(props: SeoData): ReactNode {
  return useHeadTags(readInput(seo(props)));
}

/** Once, in the layout. Fills the share tags that no Head declares, and makes their URLs absolute. */
export function Site(props: SiteProps): ReactNode {
  return useHeadTags(siteTags(props));
}
