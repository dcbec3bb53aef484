import { HeadContext } from "@masthead/svelte";
import { render } from "svelte/server";

export * from "@masthead/svelte/server";
export { apps } from "#apps";

export const bootstrap = "";

export const renderByHand = (App, props, push_heads) =>
  render(App, { props, context: new Map([[HeadContext, push_heads]]) }).body;
