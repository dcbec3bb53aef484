import { fingerprint } from "../fingerprint.ts";
import type { Tag } from "../tag.ts";
import { LOADS, watchLoading } from "./loading.ts";
import { setAttribute } from "./write-attributes.ts";

/** An element of ours, and what was last declared for it. */
export interface Written {
  tag: Tag;
  node: Element;
  placed?: boolean;
  /** Unset until the element is watched. */
  loading?: boolean;
}

export function createNode(document: Document, tag: Tag): Element {
  const node = document.createElement(tag.tag);
  // Scripts that are added by a script would otherwise run in the order they arrive.
  if (tag.tag === "script") (node as HTMLScriptElement).async = false;
  patch(node, { attrs: {}, text: "" }, tag);
  return node;
}

/** Makes the head show `tags`, with as few writes as it can. `resume` is called when a script has run. */
export function writeElements(
  document: Document,
  before: Written[],
  tags: Tag[],
  resume: () => void,
): Written[] {
  const unused = new Set(before);
  const kept: (Written | undefined)[] = [];

  for (const keyOf of [fingerprint, reuseKey]) {
    const pool = new Map<string, Written[]>();
    for (const item of unused) pool.get(keyOf(item.tag))?.push(item) ?? pool.set(keyOf(item.tag), [item]);
    tags.forEach((tag, index) => {
      unused.delete((kept[index] ??= pool.get(keyOf(tag))?.shift()) as Written);
    });
  }
  for (const { node } of unused) node.remove();

  const after = tags.map((tag, index) => {
    const item = kept[index] ?? { tag, node: createNode(document, tag) };
    if (fingerprint(item.tag) !== fingerprint(tag)) patch(item.node, item.tag, tag);
    item.tag = tag;
    watchLoading(item, resume);
    return item;
  });
  arrange(document.head, after);
  return after;
}

/** Tags with one key here can share an element. What runs or loads needs a new one when its source changes. */
function reuseKey({ tag, key, attrs, text }: Tag): string {
  if (tag === "script") return key + attrs.src + text;
  return tag === "link" ? attrs.rel + (LOADS.test(`${attrs.rel}`) ? key + attrs.href : "") : key;
}

function patch(node: Element, old: Pick<Tag, "attrs" | "text">, { attrs, text }: Tag): void {
  for (const name in { ...old.attrs, ...attrs }) {
    if (attrs[name] !== old.attrs[name]) setAttribute(node, name, attrs[name]);
  }
  if (text === old.text) return;
  if (node.firstChild && node.firstChild === node.lastChild) node.firstChild.nodeValue = text;
  else node.textContent = text;
}

/** Inserts the new elements, and moves those that are out of order within their section. */
function arrange(head: HTMLElement, items: Written[]): void {
  const positions = new Map([...head.children].map((node, index) => [node, index]));
  const queue: Element[] = [];
  let last = { rank: -1, position: -1 };
  let scriptIsLoading = false;
  let holdScripts = false;

  for (const item of items) {
    const { tag, node, placed } = item;
    const { rank, attrs } = tag;
    const position = positions.get(node);

    if (isExecutable(tag)) {
      // An inline script runs the moment it is inserted, so it waits for the external ones before it.
      holdScripts ||= scriptIsLoading && !placed && !attrs.src;
      if (holdScripts && !placed) continue;
      scriptIsLoading ||= !!item.loading && !("async" in attrs);
    }

    item.placed = true;
    // Other code took it out; that is not ours to undo.
    if (position === undefined) placed || queue.push(node);
    else if (!tag.owner && rank === last.rank && position < last.position) queue.push(node);
    else {
      if (queue.length) node.before(...queue.splice(0));
      if (!tag.owner) last = { rank, position };
    }
  }
  head.append(...queue);
}

const isExecutable = ({ tag, attrs }: Tag): boolean =>
  tag === "script" && !("nomodule" in attrs) && /^$|module|javascript/i.test(attrs.type ?? "");
