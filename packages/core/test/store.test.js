import { createHead, parseHead } from "@masthead/core";
import { resolveHeads } from "@masthead/core/server";
import { headOf } from "testing";
import { expect, test, vi } from "vitest";

const titleOf = (head) => head.tags().find(({ tag }) => tag === "title")?.text;
function linesOf(...inputs) {
  const head = createHead();
  for (const input of inputs) head.add(input);
  return headOf(`${head}`);
}

test("stacked overrides can be removed in any order", () => {
  const head = createHead();
  const [a, b, c] = ["A", "B", "C"].map((title) => head.add({ title }));
  b.remove();
  expect(titleOf(head)).toBe("C");
  a.update({ title: "A2" });
  expect(titleOf(head)).toBe("C");
  c.remove();
  expect(titleOf(head)).toBe("A2");
  a.remove();
  a.update({ title: "Too late" });
  expect(`${head}`).toBe("");
});

test("functions are read again only on update", () => {
  let count = 0;
  const head = createHead();
  const handle = head.add({ title: () => count, meta: [{ name: "count", content: () => count }] });
  count = 1;
  expect(titleOf(head)).toBe("0");
  handle.update();
  expect(headOf(`${head}`)).toEqual(["<title>1", '<meta content="1" name="count">']);
});

test("an event source drives updates until the input is removed", () => {
  let [unread, notify] = [0];
  const unsubscribe = vi.fn();
  const head = createHead();
  const handle = head.add(
    () => ({ title: `Inbox (${unread})` }),
    (update) => {
      notify = update;
      return unsubscribe;
    },
  );
  unread = 2;
  notify(new Event("mail"));
  expect(titleOf(head)).toBe("Inbox (2)");
  handle.remove();
  handle.remove();
  expect(unsubscribe).toHaveBeenCalledOnce();
});

test("a bad update leaves the input as it was", () => {
  const head = createHead();
  const handle = head.add({ title: "Good" });
  expect(() => handle.update({ titel: "Bad" })).toThrow();
  handle.update();
  expect(titleOf(head)).toBe("Good");
});

test.each([
  [{ titel: "x" }, 'Unknown key "titel" in a head input'],
  [{ title: {} }, "title must be a string or a number, found an object"],
  [{ meta: { name: "a" } }, "meta must be an array, found an object"],
  [{ link: ["/a.css"] }, 'link[0] must be an object of attributes, found "/a.css"'],
  [{ meta: [{ name: "a", content: {} }] }, "<meta> content must be text, found an object"],
  [{ htmlAttrs: "lang=en" }, "htmlAttrs must be an object"],
  [{ bodyAttrs: { "a b": 1 } }, '<body> has an invalid attribute name, "a b"'],
  [{ titleTemplate: 1 }, "titleTemplate must be a string, a function or null"],
  [{ priority: "high" }, "priority must be a number"],
  [[{ nmae: "a" }], 'Unknown key "nmae" in Descriptor 0'],
  [[{ tagName: "div" }], "found <div>"],
  ["<title>", "A head input must be an object or an array of descriptors"],
  [Promise.resolve({}), "found a promise"],
])("the input %j is refused with its key", (input, message) => {
  expect(() => createHead().add(input)).toThrow(message);
});

test("descriptors take every Remix form, with any attributes", () => {
  expect(
    linesOf([
      { title: "T" },
      { charSet: "utf-8" },
      { httpEquiv: "refresh", content: 30 },
      { property: "og:title", content: "O", lang: "en" },
      { itemprop: "name", content: "I" },
      false,
      { tagName: "link", rel: "alternate", href: "/feed", title: "Feed" },
      { "script:ld+json": { a: "</script>" } },
    ]),
  ).toEqual([
    '<meta charset="utf-8">',
    "<title>T",
    '<meta content="O" lang="en" property="og:title">',
    '<meta content="30" http-equiv="refresh">',
    '<meta content="I" itemprop="name">',
    '<link href="/feed" rel="alternate" title="Feed">',
    '<script type="application/ld+json">{"a":"\\u003c/script>"}',
  ]);
});

test("null, undefined and booleans are never text, and 0 is", () => {
  const script = [{ src: "/a.js", async: true, defer: false, id: null, onLoad() {} }];
  expect(
    linesOf({
      title: true,
      meta: [
        { name: "a", content: 0 },
        { name: "b", content: false },
      ],
      script,
    }),
  ).toEqual(['<meta content="0" name="a">', '<script async="" src="/a.js">']);
});

test("http-equiv names compete, and content security policies add up", () => {
  const metas = (content) => ({
    meta: ["Refresh", "Content-Security-Policy"].map((httpEquiv) => ({ httpEquiv, content })),
  });
  expect(linesOf(metas("a"), metas("b"), metas("b"))).toEqual([
    '<meta content="a" http-equiv="Content-Security-Policy">',
    '<meta content="b" http-equiv="Content-Security-Policy">',
    '<meta content="b" http-equiv="Refresh">',
  ]);
});

test.each(["og:image", "og:video", "og:audio", "twitter:image"])(
  "%s is replaced with its sub-properties",
  (name) => {
    const meta = (property, content) => ({ property, content });
    expect(
      linesOf({ meta: [meta(name, "/1"), meta(`${name}:type`, "x")] }, { meta: [meta(name, "/2")] }),
    ).toEqual([`<meta content="/2" property="${name}">`]);
  },
);

test("a script that a page repeats stays ahead of the scripts that need it", () => {
  expect(
    linesOf(
      { script: [{ src: "/lib.js" }, { src: "/plugin.js" }] },
      { script: [{ src: "/lib.js", defer: true }] },
    ),
  ).toEqual(['<script defer="" src="/lib.js">', '<script src="/plugin.js">']);
});

test("a removed title has no default in its place", () => {
  const head = resolveHeads(["<title>A</title>", "<title data-head-remove></title>"]);
  expect(head.tags).toEqual([]);
});

test("parseHead reads trusted markup, and refuses what Head would", () => {
  const html = `<TITLE>A &amp; B</TITLE><!-- <p> --><meta name=a content='&copy;' data-head-id=s1><style>a>b{}</style><noscript><img src=/p></noscript>`;
  expect(parseHead(html)).toEqual({
    title: "A & B",
    meta: [{ name: "a", content: "©" }],
    style: [{ text: "a>b{}" }],
    noscript: [{ text: "<img src=/p>" }],
  });
  expect(() => parseHead("<div></div>")).toThrow("found <div>");
  expect(() => parseHead("hello")).toThrow('found text "hello"');
});
