// Work that leaves the head almost or wholly as it is. Each piece mounts, and returns the function that does it once.
import { createElement as h, memo, useState } from "react";
import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";
import { createApp } from "../.generated/react.jsx";

const range = (length) => Array.from({ length }, (_, index) => index);

/** Renders the article once, and beside it `view` of a turn that each step advances. */
function beside(view, nested = 100) {
  return ({ Head, wrap, write }, target, post) => {
    const Article = memo(createApp(Head));
    const indexes = range(nested);
    let setTurn;
    function Changing() {
      const [turn, set] = useState(0);
      setTurn = set;
      return view(turn, Head);
    }
    flushSync(() =>
      createRoot(target).render(wrap(h("div", null, h(Article, { post, indexes }), h(Changing)))),
    );
    write();
    return () => {
      flushSync(() => setTurn((turn) => turn + 1));
      write();
    };
  };
}

function list(length) {
  const rows = range(length).map((key) => h("li", { key }, key));
  return (turn) => h("ul", null, turn % 2 ? rows.toReversed() : rows);
}

const title = (turn, Head) => h(Head, null, h("title", null, `Turn ${turn}`));

export const UPDATES = {
  "Two rows swap beside 100 Heads": beside(list(2)),
  "2,000 rows are reversed beside 100 Heads": beside(list(2000)),
  "One title changes among 10 Heads": beside(title, 10),
  "One title changes among 1,000 Heads": beside(title, 1000),
  "A page with 100 Heads renders again": ({ Head, wrap, write }, target, post) => {
    const [App, root, indexes] = [createApp(Head), createRoot(target), range(100)];
    return () => {
      flushSync(() => root.render(wrap(h(App, { post, indexes }))));
      write();
    };
  },
};
