import { fingerprint } from "../../fingerprint.ts";
import { CHARSET, CODE, PRECONNECT } from "../../identity.ts";
import { expectShape } from "../../input/expect.ts";
import { readInput } from "../../input/read-input.ts";
import type { HeadInput } from "../../input/types.ts";
import { writeRecord } from "../../record.ts";
import { resolve } from "../../resolve.ts";
import { type SerializeOptions, serializeTag } from "../../serialize.ts";
import { canBeShadowed, isElement, isRootAttribute } from "../../tag.ts";
import { findOutlet } from "../html/find-outlet.ts";
import { outlineDocument, type Span } from "../html/outline-document.ts";
import { findCuts, type Slot } from "./cuts.ts";
import { type Piece, readHead } from "./read-head.ts";
import { mergeRootTag, readRootAttributes } from "./root-tag.ts";

export interface TemplateParts {
  /** The `head` of a render, or an input. */
  head?: string | HeadInput;
  body?: string;
  htmlAttrs?: string;
  bodyAttrs?: string;
}

export interface Template {
  /** The whole document. What it does not replace stays byte for byte. */
  render(parts?: TemplateParts, options?: SerializeOptions): string;
}

/** Reads an HTML document once, to fill it in for each request. */
export function createTemplate(source: string): Template {
  expectShape(typeof source === "string", "A template", "a string of HTML", source);
  if (source.slice(0, 8).includes("\0")) {
    throw new Error(
      "The template looks like UTF-16 that was read as UTF-8. Read its bytes with decodeHtml()",
    );
  }
  const outline = outlineDocument(source);
  const cuts = findCuts(outline);
  let present: Set<string> | undefined;
  let outlet: Span | undefined;

  /** Sorts our tags into the slots. A slot that is left unset keeps the template's text. */
  function fillSlots(
    pieces: Piece[],
    shadowed: string[],
  ): Record<Slot, string | undefined> & { first: string; late: string } {
    let [first, early, late, code] = ["", "", "", ""];
    for (const { tag, html } of pieces) {
      if (tag && canBeShadowed(tag)) shadowed.push(tag.key);
      else if (tag) {
        present ??= new Set(
          outline.elements.filter(({ guest }) => !guest).map((element) => fingerprint(element.tag)),
        );
        if (present.has(fingerprint(tag))) continue;
      }
      if (!tag || (tag.rank === CODE && isElement(tag))) code += html;
      else if (tag.rank > PRECONNECT || !isElement(tag)) late += html;
      else if (tag.rank === CHARSET) first += html;
      else early += html;
    }
    return { html: undefined, first, early, late, code, marker: "", body: undefined };
  }

  return {
    render({ head, body, htmlAttrs, bodyAttrs } = {}, { ids = true } = {}) {
      const resolved = typeof head === "string" ? [] : resolve(readInput(head));
      const pieces =
        typeof head === "string"
          ? readHead(head)
          : resolved.map((tag) => ({ tag, html: serializeTag(tag, ids) }));
      const shadowed: string[] = [];
      const slots = fillSlots(pieces, shadowed);

      if (htmlAttrs || bodyAttrs || resolved.some(isRootAttribute)) {
        const declared = [
          ...readRootAttributes("html", htmlAttrs),
          ...readRootAttributes("body", bodyAttrs),
          ...resolved,
        ];
        for (const root of ["html", "body"] as const) {
          const merged = mergeRootTag(root, outline[root]?.attrs, declared);
          slots[root] = merged?.html;
          if (merged && ids) slots.late += merged.records;
        }
      }

      // Without the start tag, a comment ahead of the first element would not be in the head.
      if (!outline.head && ids && pieces.length) slots.first = `<head>${slots.first}`;

      let document = "";
      let at = 0;
      for (const cut of cuts) {
        let html: string | undefined;
        if (!cut.tag) html = slots[cut.slot];
        else if (shadowed.includes(cut.tag.key)) html = ids ? (cut.record ??= writeRecord(cut.tag)) : "";
        if (html === undefined) continue;
        document += source.slice(at, cut.start) + html;
        at = Math.max(at, cut.end);
      }
      if (body === undefined) return document + source.slice(at);
      outlet ??= findOutlet(source, outline.bodyStart);
      return document + source.slice(at, outlet.start) + body + source.slice(outlet.end);
    },
  };
}
