import type { RenderResult, StreamOptions } from "@masthead/core/server";
import * as react from "@masthead/react/server";
import * as solid from "@masthead/solid/server";
import * as svelte from "@masthead/svelte/server";
import { generateHydrationScript } from "solid-js/web";
import type { AppProps } from "../blog/pages.ts";
import { App as ReactApp } from "../react/App.tsx";
import { App as SolidApp } from "../solid/App.tsx";
import SvelteApp from "../svelte/App.svelte";

export interface Framework {
  render(props: AppProps): RenderResult;
  stream(props: AppProps, options: StreamOptions): ReadableStream<Uint8Array>;
  /** What the framework needs in the document before its markup. */
  script?: string;
}

export const FRAMEWORKS: Readonly<Record<string, Framework>> = {
  "/react": {
    render: (props) => react.render(ReactApp, props),
    stream: (props, options) => react.renderStream(ReactApp, props, options),
  },
  "/solid": {
    render: (props) => solid.render(SolidApp, props),
    stream: (props, options) => solid.renderStream(SolidApp, props, options),
    script: generateHydrationScript(),
  },
  "/svelte": {
    render: (props) => svelte.render(SvelteApp, props),
    stream: (props, options) => svelte.renderStream(SvelteApp, props, options),
  },
};
