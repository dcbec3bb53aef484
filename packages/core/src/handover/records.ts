// A record tells the browser what it cannot learn from an element. docs/architecture.md has the format.

import { toUnicodeEscape } from "../html/escape.ts";
import { createTags } from "../tags/create-tag.ts";
import type { Tag, TagFields } from "../tags/tag.ts";

/** With no owner, it is a default of the template. */
export type TagRecord = [tag: string, attrs: Record<string, string>, text: string, owner?: string];

const PREFIX = "masthead:";

/** A root's style is one record, and a tag for each property. */
export const tagsOfRecord = ([tag, attrs, text, owner]: TagRecord): Tag[] =>
  createTags(tag, attrs, text).map((made) => ({ ...made, owner }));

export const toRecord = ({ tag, attrs, text }: TagFields, owner?: string): TagRecord =>
  owner ? [tag, attrs, text, owner] : [tag, attrs, text];

/** The record in a comment's text, if it holds one. */
export function parseRecord(comment: string): TagRecord | undefined {
  try {
    return comment.startsWith(PREFIX) ? JSON.parse(atob(comment.slice(PREFIX.length))) : undefined;
  } catch {
    // Somebody else's comment begins as ours do.
    return;
  }
}

/** It shows only that comments reach the browser. */
export const EMPTY_RECORD = `<!--${PREFIX}-->`;

export const hasRecords = (document: Document): boolean => document.head.innerHTML.includes(`<!--${PREFIX}`);

export function readRecord(comment: string): Tag[] {
  const record = parseRecord(comment);
  return record ? tagsOfRecord(record) : [];
}

/** Base64 keeps the tag from crawlers that search the HTML as text, and cannot end the comment. */
export const recordText = (record: TagRecord): string => PREFIX + btoa(toAsciiJson(record));

export const writeRecord = (tag: TagFields, owner?: string): string =>
  `<!--${recordText(toRecord(tag, owner))}-->`;

/** JSON that is safe in base64 and in an inline script. */
export const toAsciiJson = (value: unknown): string =>
  JSON.stringify(value).replace(/[<\u007f-\uffff]/g, toUnicodeEscape);
