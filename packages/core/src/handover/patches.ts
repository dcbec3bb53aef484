// What a stream sends when its later content changes the head. docs/architecture.md has the format.
import { fingerprint } from "../tags/fingerprint.ts";
import type { RootPart, TagFields } from "../tags/tag.ts";
import type { TagRecord } from "./records.ts";

/** How a tag stands in served HTML. A verification meta has both forms. */
export type Form = "element" | "comment" | "both";

/** A step names a tag that is already there by its `digest`. */
export type Step =
  | [action: "remove", digest: string]
  | [action: "add", record: TagRecord, form: Form, before?: string]
  | [action: "own", digest: string, owner: string]
  /** The template's tag gives way, or returns. */
  | [action: "hide" | "show", digest: string]
  /** A part of `<html>` or `<body>` gets this value, or with none is removed. */
  | [action: "set", part: Pick<RootPart, "tag" | "part" | "name">, value?: string];

/** A short name for a tag, equal for exact copies. */
export function digestOf(tag: Pick<TagFields, "tag" | "attrs" | "text">): string {
  const [FNV_OFFSET, FNV_PRIME] = [0x811c9dc5, 0x01000193];
  let hash = FNV_OFFSET;
  for (const char of fingerprint(tag)) hash = Math.imul(hash ^ char.charCodeAt(0), FNV_PRIME);
  return (hash >>> 0).toString(36);
}
