import { decodeHTML } from "entities/decode";
import { scan, type Token, tokens } from "../html/scan.ts";
import type { TagFields } from "../tags/tag.ts";
import { addElement, rejectChild, rejectText } from "../validate/add-tag.ts";
import { toAttrs } from "../validate/attributes.ts";
import { normalizeNewlines } from "../validate/raw-text.ts";
import type { MarkupElement } from "./markup-element.ts";
import { readPlainTag } from "./read-plain-tag.ts";

/** Astro wraps the children that a `.astro` file gives a component in one of these. */
export const isAstroSlot = (name: string): boolean => name === "astro-static-slot" || name === "astro-slot";

/** Reads and validates the tags in markup. `tidy` may take a framework's own additions off each. */
export function readMarkup(html: string, tidy?: (token: Token) => void): TagFields[] {
  const tags: TagFields[] = [];
  for (let at = 0; at < html.length; ) {
    const end = readPlainTag(tags, html, at);
    if (end) {
      at = end;
      continue;
    }
    const token = scan(html, at);
    if (token.kind === "text") rejectText(token.text);
    else if (token.kind === "start" && !isAstroSlot(token.name)) {
      tidy?.(token);
      addElement(tags, token.name, toAttrs(token.name, token.attrs), token.text);
    }
    at = token.end;
  }
  return tags;
}

/** The same for what a framework rendered. It escapes a title's text, so any markup there is its own or a mistake. */
export const readRendered = (html: string, tidy: (token: Token) => void): TagFields[] =>
  readMarkup(html, (token) => {
    if (token.name === "title" && token.text.includes("<")) {
      token.text = textAmongComments(html.slice(token.tagEnd, html.lastIndexOf("<", token.end - 1)));
    }
    tidy(token);
  });

function textAmongComments(markup: string): string {
  let written = "";
  for (const { kind, name, text } of tokens(markup)) {
    if (kind === "start") rejectChild(`<${name}> in place of text`);
    if (kind === "text") written += text;
  }
  return decodeHTML(normalizeNewlines(written));
}

/** Every element in markup, whatever it is. */
export const elementsIn = (html: string): MarkupElement[] =>
  [...tokens(html)].filter(({ kind }) => kind === "start");
