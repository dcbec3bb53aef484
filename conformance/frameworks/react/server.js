import { PassThrough } from "node:stream";
import { text } from "node:stream/consumers";
import { HeadContext } from "@masthead/react";
import { createElement } from "react";
import * as server from "react-dom/server";

export { withHead } from "@masthead/react/host";
export * from "@masthead/react/server";
export { apps } from "#apps";

export const bootstrap = "";

const provide = (App, props, value) =>
  createElement(HeadContext.Provider, { value }, createElement(App, props));

export const renderByHand = (...given) => server.renderToString(provide(...given));

/** The whole of a stream that went out shell first. */
export const streamByHand = (...given) =>
  new Promise((resolve) => {
    const stream = { ...server }.renderToPipeableStream(provide(...given), {
      onShellReady: () => resolve(text(stream.pipe(new PassThrough()))),
    });
  });

/** Renders with no provider, as a host does. `write` gets the shell in one piece. */
export function renderAsHost(App, props, write, end) {
  const stream = { ...server }.renderToPipeableStream(createElement(App, props), {
    nonce: "abc",
    onShellReady() {
      const output = stream.pipe(new PassThrough({ highWaterMark: 2 ** 20, encoding: "utf8" }));
      write(output.read() ?? "");
      output.on("data", write).on("end", end);
    },
  });
}
