// Each contender renders the workload, and returns its head. The first of a group is the floor.
import * as pogodin from "@dr.pogodin/react-helmet";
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

const withApp = (App, run) => (props) => run(App, props);
const Nothing = () => null;

const helmet = ({ Helmet, HelmetProvider }) =>
  withApp(createApp(Helmet), (App, props) => {
    const context = {};
    const body = renderToString(
      h(HelmetProvider, { context, onServerState: (state) => (context.helmet = state) }, h(App, props)),
    );
    return (
      body +
      ["title", "meta", "link", "script"].map((part) => context.helmet?.[part].toString() ?? "").join("")
    );
  });
const whole = ({ head, body }) => head + body;

export const groups = {
  React: {
    floor: withApp(createApp(Nothing), (App, props) => renderToString(h(App, props))),
    Masthead: withApp(createApp(ReactHead), (App, props) => whole(renderReact(App, props))),
    "@dr.pogodin/react-helmet": helmet(pogodin),
    "@unhead/react": withApp(createApp(UnheadHead), (App, props) => {
      const head = unhead.createHead({ disableDefaults: true });
      return (
        renderToString(h(unhead.UnheadProvider, { value: head }, h(App, props))) +
        unhead.renderSSRHead(head).headTags
      );
    }),
    "react-helmet-async": helmet(helmetAsync),
  },
  Solid: {
    floor: withApp(solid.createApp(Nothing), (App, props) =>
      solidWeb.renderToString(() => createComponent(App, props)),
    ),
    Masthead: withApp(solid.createApp(SolidHead), (App, props) => whole(renderSolid(App, props))),
    "@solidjs/meta": withApp(solid.createMetaApp(), (App, props) => {
      const tree = () =>
        createComponent(MetaProvider, {
          get children() {
            return createComponent(App, props);
          },
        });
      return solidWeb.renderToString(tree) + solidWeb.getAssets();
    }),
  },
  Svelte: {
    floor: (props) => whole(renderNative(NativeApp, { props })),
    Masthead: (props) => whole(renderSvelte(MastheadApp, props)),
  },
};
