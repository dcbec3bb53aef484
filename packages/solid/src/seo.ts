import type { SeoData, SiteProps } from "@masthead/core";
import { seoTags, siteTags } from "@masthead/core/adapter";
import type { JSX } from "solid-js";
import { declareHead } from "#side";

/** A Head with the tags that `seo()` makes of its props. */
export function Seo(props: SeoData): JSX.Element {
  return declareHead(() => seoTags(props), {});
}

/** Once, in the layout. Fills the share tags that no Head declares, and makes their URLs absolute. */
export function Site(props: SiteProps): JSX.Element {
  return declareHead(() => siteTags(props), {});
}
