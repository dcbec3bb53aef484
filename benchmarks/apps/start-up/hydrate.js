import { createElement as h, useLayoutEffect } from "react";
import { flushSync } from "react-dom";
import { hydrateRoot } from "react-dom/client";
import { createApp } from "../../.generated/react.jsx";

export function hydrate({ Head, wrap = (tree) => tree, write = () => {} }) {
  const App = createApp(Head);
  function Root() {
    useLayoutEffect(() => void (window.hasHydrated = true), []);
    return h(App, window.props);
  }
  flushSync(() => hydrateRoot(document.getElementById("app"), wrap(h(Root))));
  write();
}
