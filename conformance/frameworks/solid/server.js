import { HeadContext } from "@masthead/solid";
import { createComponent } from "solid-js";
import { generateHydrationScript, renderToStream, renderToString } from "solid-web";

export { withHead } from "@masthead/solid/host";
export * from "@masthead/solid/server";
export { apps } from "#apps";

export const bootstrap = generateHydrationScript({ nonce: "abc" });

const provide = (App, props, push_heads) => () =>
  createComponent(HeadContext.Provider, {
    value: push_heads,
    get children() {
      return createComponent(App, props);
    },
  });

export const renderByHand = (...given) => renderToString(provide(...given));

/** The whole of a stream that went out shell first. */
export const streamByHand = (...given) =>
  new Promise((resolve) => {
    const chunks = [];
    renderToStream(provide(...given)).pipe({
      write: (html) => chunks.push(html),
      end: () => resolve(chunks.join("")),
    });
  });

/** Renders with no provider, as a host does. `write` gets the shell in one piece. */
export const renderAsHost = (App, props, write, end) =>
  renderToStream(() => createComponent(App, props), { nonce: "abc" }).pipe({ write, end });
