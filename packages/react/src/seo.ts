import type { SeoData, SiteProps } from "@masthead/core";
import { seoTags, siteTags } from "@masthead/core/adapter";
import type { ReactNode } from "react";
import { useHeadTags } from "#side";

/** A Head with the tags that `seo()` makes of its props. */
export function Seo(props: SeoData): ReactNode {
  return useHeadTags(seoTags(props));
}

/** Once, in the layout. Fills the share tags that no Head declares, and makes their URLs absolute. */
export function Site(props: SiteProps): ReactNode {
  return useHeadTags(siteTags(props));
}
