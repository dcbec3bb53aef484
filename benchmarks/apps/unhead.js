import { Head } from "@unhead/react";
import * as unhead from "@unhead/react/client";
import { createElement as h } from "react";

/** It would write after a timer. It is made to write at once, so that no waiting is counted. */
export function unheadLibrary() {
  const head = unhead.createHead({ render() {} });
  return {
    Head,
    wrap: (tree) => h(unhead.UnheadProvider, { head }, tree),
    write: () => unhead.renderDOMHead(head),
  };
}
