// Work that leaves the head almost or wholly as it is. Each contender mounts the article and a changing part beside
// it, and returns the function that does the work once.
import { Head as ReactHead, useMeta } from "@masthead/react";
import { Head as SolidHead, useMeta as useSolidMeta } from "@masthead/solid";
import { createElement as h, memo, useState } from "react";
import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";
import { createComponent, createSignal } from "solid-js";
import { render } from "solid-js/web";
import { flushSync as flushSvelte, mount } from "svelte";
import * as solid from "../.generated/app.solid.jsx";
import MastheadApp from "../.generated/Masthead.svelte";
import MastheadChanging from "../.generated/MastheadChanging.svelte";
import NativeApp from "../.generated/Native.svelte";
import NativeChanging from "../.generated/NativeChanging.svelte";
import { createApp } from "../.generated/react.jsx";
import { createProps } from "./props.svelte.js";
import { unheadLibrary } from "./unhead.js";

export const WORKS = {
  "Two rows swap beside 100 Heads": { nested: 100, length: 2 },
  "Two rows swap beside 100 Heads and a hook": { nested: 100, length: 2, hook: "hook" },
  "Two rows swap beside 100 Heads and a hook that competes": { nested: 100, length: 2, hook: "author" },
  "2,000 rows are reversed beside 100 Heads": { nested: 100, length: 2000 },
  "One title changes among 10 Heads": { nested: 10, hasTitle: true },
  "One title changes among 1,000 Heads": { nested: 1000, hasTitle: true },
  "One title changes beside 300 foreign styles": { nested: 10, hasTitle: true, styles: 300 },
  "A page with 100 Heads renders again": { nested: 100, rendersAll: true, only: "React" },
};

const range = (length = 0) => Array.from({ length }, (_, index) => index);
const Nothing = () => null;

function rowsFor({ length }, toRow = (index) => index) {
  const rows = range(length).map(toRow);
  const orders = [rows, rows.toReversed()];
  return (turn) => orders[length ? turn % 2 : 0];
}

const inReact = (createLibrary) => (work, target, post) => {
  const { Head, Hook = Nothing, wrap = (tree) => tree, write = () => {} } = createLibrary();
  const [App, indexes] = [createApp(Head), range(work.nested)];
  const Article = work.rendersAll ? App : memo(App);
  const rowsAt = rowsFor(work, (key) => h("li", { key }, key));
  let setTurn;
  function Page() {
    const [turn, set] = useState(0);
    setTurn = set;
    const title = work.hasTitle && h(Head, null, h("title", null, `Turn ${turn}`));
    return h("div", null, h(Article, { post, indexes }), title, h("ul", null, rowsAt(turn)));
  }
  flushSync(() =>
    createRoot(target).render(wrap(h("div", null, work.hook && h(Hook, { name: work.hook }), h(Page)))),
  );
  write();
  return () => {
    flushSync(() => setTurn((turn) => turn + 1));
    write();
  };
};

const inSolid =
  (Head, useHook = Nothing) =>
  (work, target, post) => {
    const [[turn, setTurn], rowsAt] = [createSignal(0), rowsFor(work)];
    const props = Object.defineProperties(
      { hasTitle: work.hasTitle },
      { turn: { get: turn }, rows: { get: () => rowsAt(turn()) } },
    );
    const article = () => createComponent(solid.createApp(Head), { post, indexes: range(work.nested) });
    const hook = () => void (work.hook && useHook({ name: work.hook, content: "1" }));
    render(() => [hook(), article(), createComponent(solid.createChanging(Head), props)], target);
    return () => setTurn(turn() + 1);
  };

const inSvelte = (App, Changing) => (work, target, post) => {
  const rowsAt = rowsFor(work);
  const props = createProps({ hasTitle: work.hasTitle, hook: work.hook, turn: 0, rows: rowsAt(0) });
  mount(App, { target, props: { post, indexes: range(work.nested) } });
  mount(Changing, { target, props });
  return () => flushSvelte(() => (props.rows = rowsAt(++props.turn)));
};

export const UPDATERS = {
  React: {
    floor: inReact(() => ({ Head: Nothing })),
    Masthead: inReact(() => ({ Head: ReactHead, Hook: ({ name }) => useMeta({ name, content: "1" }) })),
    "@unhead/react": inReact(unheadLibrary),
  },
  Solid: { floor: inSolid(Nothing), Masthead: inSolid(SolidHead, useSolidMeta) },
  Svelte: { floor: inSvelte(NativeApp, NativeChanging), Masthead: inSvelte(MastheadApp, MastheadChanging) },
};
