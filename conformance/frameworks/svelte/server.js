import { HeadContext } from "@masthead/svelte";
import { render } from "svelte/server";

export { withHead } from "@masthead/svelte/host";
export * from "@masthead/svelte/server";
export { apps } from "#apps";

export const bootstrap = "";

export const renderByHand = (App, props, push_heads) =>
  render(App, { props, context: new Map([[HeadContext, push_heads]]) }).body;

/** Renders with no provider, as a host does. */
export async function renderAsHost(App, props, write, end) {
  write((await render(App, { props })).body);
  end();
}
