import { GUEST_COMMENT, ID_ATTRIBUTE } from "../../owner.ts";
import { readRecord } from "../../record.ts";
import { isElement, type Tag, toTag } from "../../tag.ts";
import { tokens } from "../html/scan.ts";

/** A stretch of a rendered head. Without a tag it is passed on as it is, after the rest. */
export interface Piece {
  html: string;
  tag?: Tag;
}

/** Cuts a rendered head into its tags, so that a template can place each and shadow its rival. */
export function readHead(head: string): Piece[] {
  const pieces: Piece[] = [];
  let record = "";
  for (const { kind, name, attrs, text, start, end } of tokens(head)) {
    const html = head.slice(start, end);
    const recorded = kind === "comment" ? readRecord(text) : undefined;

    if (kind === "comment" && text === GUEST_COMMENT) {
      pieces.push({ html: head.slice(start) });
      break;
    }
    if (recorded && isElement(recorded)) record = html;
    else if (kind === "start") {
      const { [ID_ATTRIBUTE]: _owner, ...own } = attrs;
      pieces.push({ html: record + html, tag: toTag(name, own, text) });
      record = "";
    } else if (html.trim()) pieces.push({ html, tag: recorded });
  }
  return pieces;
}
