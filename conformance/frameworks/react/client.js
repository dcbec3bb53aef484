import { Head } from "@masthead/react";
import { createElement, StrictMode, useState } from "react";
import { flushSync } from "react-dom";
import { createRoot, hydrateRoot } from "react-dom/client";
import { expose } from "../driver.js";

expose((App, initial, target, hydrate) => {
  let setState;
  function Root() {
    const [s, set] = useState(initial);
    setState = set;
    return createElement(App, { s });
  }
  const tree = createElement(StrictMode, null, createElement(Root));
  const root = hydrate ? hydrateRoot(target, tree) : createRoot(target);
  if (!hydrate) flushSync(() => root.render(tree));
  return { update: (state) => flushSync(() => setState(state)), unmount: () => root.unmount() };
}, Head);
