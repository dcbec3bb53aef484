import { fingerprint } from "../fingerprint.ts";
import { CHARSET, PRECONNECT } from "../identity.ts";
import { expectShape } from "../input/expect.ts";
import { readInput } from "../input/read-input.ts";
import type { HeadInput } from "../input/types.ts";
import { writeRecord } from "../record.ts";
import { resolve } from "../resolve.ts";
import {
  isElement,
  mergeRootAttributes,
  type SerializeOptions,
  serializeAttrs,
  serializeTag,
} from "../serialize.ts";
import { canBeShadowed, isRootAttribute, type Tag, toRootTags } from "../tag.ts";
import { findOutlet } from "./html/find-outlet.ts";
import { type DocumentOutline, outlineDocument, type Span } from "./html/outline-document.ts";
import { scan, type Token } from "./html/scan.ts";
import { type Piece, readHead } from "./read-head.ts";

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

interface Edit extends Span {
  html: string;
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
  const slots = findSlots(outline);
  const rivals = new Map<string, DocumentOutline["elements"]>();
  for (const element of outline.elements) {
    if (!element.guest) rivals.get(element.tag.key)?.push(element) ?? rivals.set(element.tag.key, [element]);
  }
  const shadows = new Map<Tag, string>();
  const shadowOf = (tag: Tag): string =>
    shadows.get(tag) ?? (shadows.set(tag, writeRecord(tag)).get(tag) as string);
  let outlet: Span | undefined;

  return {
    render({ head, body, htmlAttrs, bodyAttrs } = {}, { ids = true } = {}) {
      const pieces: Piece[] =
        typeof head === "string"
          ? readHead(head)
          : resolve(readInput(head)).map((tag) => ({ tag, html: serializeTag(tag, ids) }));
      const edits: Edit[] = [];
      const shadowed = new Set<Span>();
      const roots = [...readAttributes("html", htmlAttrs), ...readAttributes("body", bodyAttrs)];
      let [first, early, late] = ["", "", ""];

      for (const { tag, html } of pieces) {
        const elements = (tag && rivals.get(tag.key)) ?? [];
        if (tag && isRootAttribute(tag) && typeof head !== "string") roots.push(tag);
        if (tag && canBeShadowed(tag)) for (const element of elements) shadowed.add(element);
        else if (tag && elements.some((element) => fingerprint(element.tag) === fingerprint(tag))) continue;

        if (!tag || !isElement(tag) || tag.rank > PRECONNECT) late += html;
        else if (tag.rank === CHARSET) first += html;
        else early += html;
      }

      const mergeRoot = (root: string, token: Token | undefined, at: number): Edit[] => {
        const ours = roots.filter(({ tag }) => tag === root);
        if (!ours.length) return [];
        const keys = new Set(ours.map(({ key }) => key));
        const theirs = toRootTags(root, token?.attrs ?? {});
        if (ids) for (const tag of theirs) late += keys.has(tag.key) ? writeRecord(tag) : "";
        const classes = new Set(theirs.map(({ key, attrs }) => attrs.class && key));
        const merged = mergeRootAttributes([...theirs, ...ours.filter(({ key }) => !classes.has(key))], root);
        return [
          { start: token?.start ?? at, end: token?.end ?? at, html: `<${root}${serializeAttrs(merged)}>` },
        ];
      };
      const htmlEdit = mergeRoot("html", outline.html, outline.htmlStart);
      const bodyEdit = mergeRoot("body", outline.body, outline.bodyStart);

      // Edits at one position are applied in this order.
      edits.push(
        ...htmlEdit,
        insert(outline.headStart, first),
        insert(slots.early, early),
        insert(slots.late, late),
      );
      if (outline.headMarker) edits.push({ ...outline.headMarker, html: "" });
      for (const element of outline.elements) {
        if (shadowed.has(element))
          edits.push({ start: element.start, end: element.end, html: ids ? shadowOf(element.tag) : "" });
      }
      edits.push(...bodyEdit);
      if (body !== undefined) {
        outlet ??= findOutlet(source, outline.bodyStart);
        edits.push({ start: outlet.start, end: outlet.end, html: body });
      }
      return applyEdits(source, edits);
    },
  };
}

/** Share tags go ahead of whatever may be large or load something; our scripts and styles go behind it. */
function findSlots({ elements, headMarker, headEnd }: DocumentOutline): { early: number; late: number } {
  const preferred = headMarker?.start ?? headEnd;
  const bulky = elements.filter(({ tag }) => !canBeShadowed(tag));
  const code = bulky.filter(({ tag }) => tag.tag !== "link" || /stylesheet/i.test(tag.attrs.rel ?? ""));
  const charset = elements.find(({ tag }) => tag.rank === CHARSET);
  const firstGuest = elements.find(({ guest }) => guest);

  const early = Math.max(
    Math.min(preferred, bulky.find(({ guest }) => !guest)?.start ?? preferred),
    charset?.end ?? 0,
  );
  const lastCode = code.at(-1);
  return {
    early,
    late: Math.max(preferred, early, lastCode?.guest || firstGuest ? headEnd : 0, lastCode?.end ?? 0),
  };
}

const readAttributes = (root: string, attributes: string | undefined): Tag[] =>
  attributes ? toRootTags(root, scan(`<${root} ${attributes}>`, 0).attrs) : [];

const insert = (at: number, html: string): Edit => ({ start: at, end: at, html });

function applyEdits(source: string, edits: Edit[]): string {
  let result = "";
  let at = 0;
  for (const { start, end, html } of edits.sort((a, b) => a.start - b.start)) {
    result += source.slice(at, start) + html;
    at = Math.max(at, end);
  }
  return result + source.slice(at);
}
