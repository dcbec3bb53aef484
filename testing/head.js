import { parse } from "parse5";

const sorted = (parts) => parts.filter(Boolean).sort();

/** Attributes whose parts may stand in any order and spacing. */
const UNORDERED = {
  class: (text) => sorted(text.split(" ")).join(" "),
  style: (text) => sorted(text.split(";").map((part) => part.trim().replace(/\s*:\s*/, ":"))).join(";"),
};

function describe(tag, attributes, text) {
  const shown = attributes.filter(([name]) => name !== "data-head-id").sort();
  const value = ([name, text]) => UNORDERED[name]?.(text) ?? text;
  return `<${tag}${shown.map((pair) => ` ${pair[0]}=${JSON.stringify(value(pair))}`).join("")}>${text}`;
}

const toLines = (elements) =>
  elements
    .filter(([tag, attributes]) => attributes.length || !/^(html|body)$/.test(tag))
    .map((parts) => describe(...parts));

/** A document's head as parse5 reads it: a line per element, then the attributes of html and body. */
export function headOf(html) {
  const root = parse(html.replace(/^\ufeff/, "")).childNodes.find((node) => node.tagName === "html");
  const [head, body] = ["head", "body"].map((name) => root.childNodes.find((node) => node.tagName === name));
  const attributes = (node) => node.attrs.map(({ name, value }) => [name, value]);
  const text = (node) => node.childNodes.map((child) => child.value).join("");
  return toLines([
    ...head.childNodes
      .filter((node) => node.tagName)
      .map((node) => [node.tagName, attributes(node), text(node)]),
    ...[root, body].map((node) => [node.tagName, attributes(node), ""]),
  ]);
}

/** The same lines from a live page or frame. */
export async function liveHead(page) {
  const read = () => {
    const attributes = (node) =>
      [...node.attributes].map(({ name, value }) => [name, name === "nonce" ? node.nonce : value]);
    return [
      ...[...document.head.children].map((node) => [node.localName, attributes(node), node.textContent]),
      ...[document.documentElement, document.body].map((node) => [node.localName, attributes(node), ""]),
    ];
  };
  return toLines(await page.evaluate(read));
}
