import type { SeoData, SiteProps } from "@masthead/core";
import { seoTags, siteTags } from "@masthead/core/adapter";
import type { Component } from "svelte";
import { Head } from "./head.ts";
import type { InnerProps } from "./props.ts";

/** A Head with the tags that `seo()` makes of its props. */
export const Seo: Component<SeoData> = (internals, props) => {
  (Head as Component<InnerProps>)(internals, { readData: () => seoTags(props) });
  return {};
};

/** Once, in the layout. Fills the share tags that no Head declares, and makes their URLs absolute. */
export const Site: Component<SiteProps> = (internals, props) => {
  (Head as Component<InnerProps>)(internals, { readData: () => siteTags(props) });
  return {};
};
