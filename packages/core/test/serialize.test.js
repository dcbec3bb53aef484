import { runInNewContext } from "node:vm";
import { createHead } from "@masthead/core";
import fc from "fast-check";
import { parse } from "parse5";
import { expect, test } from "vitest";

const RUNS = { seed: 4, numRuns: 1500 };
const PIECES = [
  "</script>",
  "</SCRIPT ",
  "<script>",
  "<!--",
  "-->",
  "</style>",
  "</title>",
  "&amp;",
  "&",
  '"',
  "'",
  "\r\n",
  "\r",
  "\\",
  "$&",
  "<",
];
// HTML cannot hold a NUL.
const text = fc
  .array(fc.oneof(fc.constantFrom(...PIECES), fc.string({ unit: "binary", maxLength: 3 })), { minLength: 1 })
  .map((parts) => `x${parts.join("").replaceAll("\0", "")}`);

function parseBack(input) {
  const head = createHead();
  head.add(input);
  const [, html] = parse(`<!doctype html><head>${head}<meta name="end"></head>`).childNodes;
  const elements = html.childNodes[0].childNodes.filter((node) => node.tagName);
  expect(elements.pop().attrs).toEqual([{ name: "name", value: "end" }]);
  return elements.map(
    (node) => node.childNodes[0]?.value ?? node.attrs.find(({ name }) => name === "content").value,
  );
}

test("any string survives as a title and as an attribute", () => {
  fc.assert(
    fc.property(text, (value) => {
      expect(parseBack({ title: value, titleTemplate: "%s", meta: [{ name: "a", content: value }] })).toEqual(
        [value, value],
      );
    }),
    RUNS,
  );
});

test("any string keeps its value in JSON and in a script's literal", () => {
  fc.assert(
    fc.property(text, (value) => {
      const literal = JSON.stringify(value);
      const [json, code] = parseBack({
        script: [{ type: "application/json", text: literal }, { text: `(${literal})` }],
      });
      expect([JSON.parse(json), runInNewContext(code)]).toEqual([value, value]);
    }),
    { ...RUNS, numRuns: 400 },
  );
});

test("raw text changes only where it would end or derail its element", () => {
  fc.assert(
    fc.property(text, (value) => {
      const [style, script] = parseBack({ style: [{ text: value }], script: [{ text: value }] });
      const lines = value.replace(/\r\n?/g, "\n");
      if (!/<\/style/i.test(value)) expect(style).toBe(lines);
      if (!/<\/script|<!--/i.test(value)) expect(script).toBe(lines);
    }),
    RUNS,
  );
});
