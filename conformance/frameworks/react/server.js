import { HeadContext } from "@masthead/react";
import { createElement } from "react";
import { renderToString } from "react-dom/server";

export * from "@masthead/react/server";
export { apps } from "#apps";

export const bootstrap = "";

export const renderByHand = (App, props, push_heads) =>
  renderToString(createElement(HeadContext.Provider, { value: push_heads }, createElement(App, props)));
