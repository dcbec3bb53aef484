import { PassThrough } from "node:stream";
import { text } from "node:stream/consumers";
import { HeadContext } from "@masthead/react";
import { createElement } from "react";
import * as server from "react-dom/server";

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
