import { type SeoData, seo } from "@masthead/core";
import { readInput } from "@masthead/core/adapter";
import type { Component } from "svelte";
import { Head } from "./head.ts";
import type { InnerProps } from "./props.ts";

/** A Head with the tags that `seo()` makes of its props. */
export const Seo: Component<SeoData> = (internals, props) => {
  (Head as Component<InnerProps>)(internals, { readData: () => readInput(seo(props)) });
  return {};
};
