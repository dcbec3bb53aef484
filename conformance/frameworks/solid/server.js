import { HeadContext } from "@masthead/solid";
import { createComponent } from "solid-js";
import { generateHydrationScript, renderToString } from "solid-web";

export * from "@masthead/solid/server";
export { apps } from "#apps";

export const bootstrap = generateHydrationScript({ nonce: "abc" });

export const renderByHand = (App, props, push_heads) =>
  renderToString(() =>
    createComponent(HeadContext.Provider, {
      value: push_heads,
      get children() {
        return createComponent(App, props);
      },
    }),
  );
