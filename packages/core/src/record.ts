import { toUnicodeEscape } from "./escape.ts";
import { RECORD_PREFIX, type TagRecord } from "./owner.ts";
import { type Tag, toTag } from "./tag.ts";

export const fromRecord = ([tag, attrs, text, owner]: TagRecord): Tag => ({
  ...toTag(tag, attrs, text),
  owner,
});

export const toRecord = ({ tag, attrs, text }: Tag, owner?: string): TagRecord =>
  owner ? [tag, attrs, text, owner] : [tag, attrs, text];

/** The tag in a comment's text, if the comment is a record. */
export function readRecord(comment: string): Tag | undefined {
  if (comment.startsWith(RECORD_PREFIX))
    return fromRecord(JSON.parse(atob(comment.slice(RECORD_PREFIX.length))));
}

/** Base64 keeps the tag from crawlers that search the HTML as text, and cannot end the comment. */
export const writeRecord = (tag: Tag, owner?: string): string =>
  `<!--${RECORD_PREFIX}${btoa(toAsciiJson(toRecord(tag, owner)))}-->`;

/** JSON that is safe in base64 and in an inline script. */
export const toAsciiJson = (value: unknown): string =>
  JSON.stringify(value).replace(/[<\u007f-\uffff]/g, toUnicodeEscape);
