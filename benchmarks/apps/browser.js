// Each contender mounts the workload, and returns the function that navigates. The first of a group is the floor.
import * as pogodin from "@dr.pogodin/react-helmet";
import { Head as ReactHead } from "@masthead/react";
import { Head as SolidHead } from "@masthead/solid";
import { MetaProvider } from "@solidjs/meta";
import { createElement as h } from "react";
import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";
import * as helmetAsync from "react-helmet-async";
import { createComponent, createSignal } from "solid-js";
import { render } from "solid-js/web";
import { flushSync as flushSvelte, mount } from "svelte";
import * as solid from "../.generated/app.solid.jsx";
import MastheadApp from "../.generated/Masthead.svelte";
import NativeApp from "../.generated/Native.svelte";
import { createApp } from "../.generated/react.jsx";
import { createProps } from "./props.svelte.js";
import { unheadLibrary } from "./unhead.js";
import { UPDATERS, WORKS } from "./updates.js";

const Nothing = () => null;

function inReact(Head, wrap = (tree) => tree, write = () => {}) {
  return (target, props) => {
    const [App, root] = [createApp(Head), createRoot(target)];
    const show = (post) => {
      flushSync(() => root.render(wrap(h(App, { ...props, post }))));
      write();
    };
    show(props.post);
    return show;
  };
}

// The peers would wait for a frame or a timer. They are made to write at once, so that no waiting is counted.
const helmet = ({ Helmet, HelmetProvider }) =>
  inReact(
    (props) => h(Helmet, { ...props, defer: false }),
    (tree) => h(HelmetProvider, null, tree),
  );

function withUnhead(target, props) {
  const { Head, wrap, write } = unheadLibrary();
  return inReact(Head, wrap, write)(target, props);
}

/** The floor, and Masthead's own DOM writes replayed from a list. No library can be faster than this. */
async function writesAlone(target, props, posts) {
  const [navigate, showFloor] = [
    inReact(ReactHead)(document.createElement("div"), props),
    inReact(Nothing)(target, props),
  ];
  const writes = new Map();
  for (const post of posts.toReversed()) {
    await null;
    const records = await new Promise((resolve) => {
      const observer = new MutationObserver((found) => resolve(found, observer.disconnect()));
      observer.observe(document.head, { subtree: true, attributes: true, characterData: true });
      navigate(post);
    });
    writes.set(
      post.url,
      records.map(({ target, attributeName: name }) => [
        target,
        name,
        name ? target.getAttribute(name) : target.data,
      ]),
    );
  }
  return (post) => {
    showFloor(post);
    for (const [node, name, value] of writes.get(post.url)) {
      if (name) node.setAttribute(name, value);
      else node.data = value;
    }
  };
}

const inSolid =
  (App, Wrapper = (props) => props.children) =>
  (target, { post: first, indexes }) => {
    const [post, setPost] = createSignal(first);
    const props = Object.defineProperty({ indexes }, "post", { get: post });
    render(
      () =>
        createComponent(
          Wrapper,
          Object.defineProperty({}, "children", { get: () => createComponent(App, props) }),
        ),
      target,
    );
    return setPost;
  };

const inSvelte = (App) => (target, given) => {
  const props = createProps(given);
  mount(App, { target, props });
  return (post) => flushSvelte(() => (props.post = post));
};

window.groups = {
  React: {
    floor: inReact(Nothing),
    Masthead: inReact(ReactHead),
    "its DOM writes alone": writesAlone,
    "@dr.pogodin/react-helmet": helmet(pogodin),
    "@unhead/react": withUnhead,
    "react-helmet-async": helmet(helmetAsync),
  },
  Solid: {
    floor: inSolid(solid.createApp(Nothing)),
    Masthead: inSolid(solid.createApp(SolidHead)),
    "@solidjs/meta": inSolid(solid.createMetaApp(), MetaProvider),
  },
  Svelte: { floor: inSvelte(NativeApp), Masthead: inSvelte(MastheadApp) },
};

Object.assign(window, { updaters: UPDATERS, works: WORKS });
