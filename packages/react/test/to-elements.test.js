import { createHead } from "@masthead/core";
import { Head, toElements } from "@masthead/react";
import { Helmet, HelmetProvider } from "@masthead/react/helmet";
import { render } from "@masthead/react/server";
import { createElement as h } from "react";
import { renderToStaticMarkup, renderToString } from "react-dom/server";
import { headOf } from "testing";
import { expect, test, vi } from "vitest";

test("resolved tags become elements that React writes with no warning", () => {
  const warned = vi.spyOn(console, "error");
  const head = createHead();
  head.add({
    title: "A & B",
    meta: [{ charset: "utf-8" }, { httpEquiv: "refresh", content: 9 }],
    link: [{ rel: "alternate", hreflang: "de", href: "/de", class: "a" }],
    script: [{ src: "/a.js", defer: true, crossorigin: "" }, { text: "a < b" }],
  });
  expect(headOf(renderToStaticMarkup(h("head", null, toElements(head.tags())))).sort()).toEqual(
    headOf(`${head}`).sort(),
  );
  expect(warned).not.toHaveBeenCalled();
});

test("context.helmet gives components with ids, and props for the root", () => {
  const context = {};
  const bodyAttributes = { class: "a", style: "margin-top: 0; background: url(a;b)" };
  renderToString(h(HelmetProvider, { context }, h(Helmet, { title: "T", bodyAttributes })));
  expect(renderToStaticMarkup(context.helmet.title.toComponent())).toMatch(
    /^<title data-head-id="[^"]+">T<\/title>$/,
  );
  expect(context.helmet.bodyAttributes.toComponent()).toEqual({
    className: "a",
    style: { marginTop: "0", background: "url(a;b)" },
  });
});

test("Helmet ignores a prop that it does not know, and warns of a list that is none", () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  const context = {};
  renderToString(h(HelmetProvider, { context }, h(Helmet, { title: "T", metas: [], meta: {} })));
  expect([`${context.helmet.title}`, warn.mock.calls]).toEqual([
    expect.stringContaining(">T<"),
    [["<Helmet> meta must be an array, and is ignored"]],
  ]);
});

test("a noscript's elements are written as markup, with their text escaped", () => {
  const frame = h("iframe", { src: "/a?b&c", style: { backgroundColor: "red" } }, "<b>");
  const { tags } = render(() => h(Head, null, h("noscript", null, frame)));
  expect(tags[0].text).toBe('<iframe src="/a?b&amp;c" style="background-color:red">&lt;b&gt;</iframe>');
});

test("an element inside a title is named", () => {
  expect(() => render(() => h(Head, null, h("title", null, h("b"))))).toThrow("found <b> in place of text");
});
