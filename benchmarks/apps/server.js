// Each contender renders the workload, and gives its head and its body. The first of a group is the floor.
import * as pogodin from "@dr.pogodin/react-helmet";
import { createTemplate } from "@masthead/core/server";
import { Head as ReactHead } from "@masthead/react";
import { render as renderReact } from "@masthead/react/server";
import { Head as SolidHead } from "@masthead/solid";
import { render as renderSolid } from "@masthead/solid/server";
import { render as renderSvelte } from "@masthead/svelte/server";
import { MetaProvider } from "@solidjs/meta";
import { Head as UnheadHead } from "@unhead/react";
import * as unhead from "@unhead/react/server";
import { createElement as h } from "react";
import { renderToString } from "react-dom/server";
import * as helmetAsync from "react-helmet-async";
import { createComponent } from "solid-js";
import * as solidWeb from "solid-js/web";
import { render as renderNative } from "svelte/server";
import * as solid from "../.generated/app.solid.jsx";
import MastheadApp from "../.generated/Masthead.svelte";
import NativeApp from "../.generated/Native.svelte";
import { createApp } from "../.generated/react.jsx";
import { mapValues } from "../measure.js";
import { indexHtml } from "../workload.js";

const withApp = (App, run) => (props) => run(App, props);
const Nothing = () => null;

const helmet = ({ Helmet, HelmetProvider }) =>
  withApp(createApp(Helmet), (App, props) => {
    const context = {};
    const body = renderToString(
      h(HelmetProvider, { context, onServerState: (state) => (context.helmet = state) }, h(App, props)),
    );
    return {
      body,
      head: ["title", "meta", "link", "script"]
        .map((part) => context.helmet?.[part].toString() ?? "")
        .join(""),
    };
  });

const RENDERS = {
  React: {
    floor: withApp(createApp(Nothing), (App, props) => ({ head: "", body: renderToString(h(App, props)) })),
    Masthead: withApp(createApp(ReactHead), renderReact),
    "@dr.pogodin/react-helmet": helmet(pogodin),
    "@unhead/react": withApp(createApp(UnheadHead), (App, props) => {
      const head = unhead.createHead({ disableDefaults: true });
      const body = renderToString(h(unhead.UnheadProvider, { value: head }, h(App, props)));
      return { body, head: unhead.renderSSRHead(head).headTags };
    }),
    "react-helmet-async": helmet(helmetAsync),
  },
  Solid: {
    floor: withApp(solid.createApp(Nothing), (App, props) => ({
      head: "",
      body: solidWeb.renderToString(() => createComponent(App, props)),
    })),
    Masthead: withApp(solid.createApp(SolidHead), renderSolid),
    "@solidjs/meta": withApp(solid.createMetaApp(), (App, props) => {
      const tree = () =>
        createComponent(MetaProvider, {
          get children() {
            return createComponent(App, props);
          },
        });
      return { body: solidWeb.renderToString(tree), head: solidWeb.getAssets() };
    }),
  },
  Svelte: {
    floor: (props) => renderNative(NativeApp, { props }),
    Masthead: (props) => renderSvelte(MastheadApp, props),
  },
};

export { RENDERS as renders };

const wrapEach = (wrap) => mapValues(RENDERS, (group) => mapValues(group, wrap));
const joined = ({ head, body }) => head + body;

export const groups = wrapEach((render) => (props) => joined(render(props)));

// The peers get the cheapest template that there is, which leaves index.html's own title and description in.
const html = indexHtml("<!--app-html-->");
const [start, middle, end] = html.split(/(?=<\/head>)|<!--app-html-->/);
const concatenate = ({ head, body }) => start + head + middle + body + end;
const template = createTemplate(html);

export const documents = wrapEach((render, name) => {
  const fill = name === "Masthead" ? template.render : concatenate;
  return (props) => fill(render(props));
});

export { streams } from "./stream.js";
