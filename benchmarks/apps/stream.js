// A stream in which each of `count` boundaries brings one meta, in a chunk of its own. Svelte cannot stream.
import * as react from "@masthead/react";
import * as reactServer from "@masthead/react/server";
import * as solidServer from "@masthead/solid/server";
import { createElement as h, Suspense, use } from "react";
import { LateApp } from "../.generated/app.solid.jsx";

const Late = ({ data, hasHead }) => {
  const index = use(data);
  return hasHead && h(react.Head, null, h("meta", { name: `late-${index}`, content: "A value" }));
};

const ReactApp = ({ all, hasHead }) =>
  h(
    "main",
    null,
    h(react.Head, null, h("title", null, "Page")),
    ...all.map((data) => h(Suspense, null, h("p", null, h(Late, { data, hasHead })))),
  );

const bytesOf =
  (App, { renderStream }) =>
  async (count, hasHead) => {
    const all = Array.from(
      { length: count },
      (_, index) => new Promise((resolve) => setTimeout(resolve, 20 + index * 10, index)),
    );
    const stream = renderStream(
      App,
      { all, hasHead },
      { template: "<head></head><body><!--app-html--></body>" },
    );
    return (await new Response(stream).arrayBuffer()).byteLength;
  };

export const streams = { React: bytesOf(ReactApp, reactServer), Solid: bytesOf(LateApp, solidServer) };
