/** @jest-environment jsdom */
const { Head, Seo, useScript } = require("@masthead/react");
const { default: Helmet } = require("@masthead/react/helmet");
const { act, fireEvent, render, renderHook } = require("@testing-library/react");
const { createElement } = require("react");

const titled = (text) => createElement(Head, null, createElement("title", null, text));

test("a test with fake timers has its head", () => {
  jest.useFakeTimers();
  render(titled("Fake"));
  expect(document.title).toBe("Fake");
  jest.useRealTimers();
});

test("and so has the next", () => {
  expect(document.title).toBe("");
  render(createElement(Seo, { title: "Real", url: "https://site.test/" }));
  expect([document.title, document.querySelector("link").href]).toEqual(["Real", "https://site.test/"]);
});

test("a Helmet joins the same head", () => {
  render([
    createElement(Helmet, { key: 1, titleTemplate: "%s | Site" }),
    createElement("p", { key: 2 }, titled("Page")),
  ]);
  expect([document.title, Helmet.peek().title]).toEqual(["Page | Site", "Page | Site"]);
});

test("a script's status follows the event that a test fires", async () => {
  const { result } = renderHook(() => useScript("/a.js", { trigger: "manual" }));
  await act(async () => result.current.load());
  expect(result.current.status).toBe("loading");
  fireEvent.load(document.querySelector("script"));
  expect(result.current.status).toBe("loaded");
});
