import { writeRecord } from "../handover/records.ts";
import { scan } from "../html/scan.ts";
import { createRootParts } from "../tags/create-tag.ts";
import type { Attrs, RootPart } from "../tags/tag.ts";
import { mergeRootParts, serializeAttrs } from "../write/serialize.ts";

export const readRootAttributes = (root: string, attributes: string | undefined): RootPart[] =>
  attributes ? createRootParts(root, scan(`<${root} ${attributes}>`, 0).attrs) : [];

/** The start tag of `<html>` or `<body>` with our attributes in it, and the records of those that they replace. */
export function mergeRootTag(
  root: string,
  own: Attrs | undefined,
  declared: RootPart[],
): { attrs: Attrs; html: string; records: string } | undefined {
  const ours = declared.filter(({ tag }) => tag === root);
  if (!ours.length) return;
  const theirs = createRootParts(root, own ?? {});
  const replaced = theirs.filter(({ key }) => ours.some((part) => part.key === key));
  // An attribute or a class keeps its place. A style property moves to the end, where it beats a shorthand.
  const kept = theirs.filter((part) => part.part !== "style" || !replaced.includes(part));
  const added = ours.filter(({ key, part }) => part !== "class" || !replaced.some((old) => old.key === key));
  const attrs = mergeRootParts([...kept, ...added], root);
  return {
    attrs,
    html: `<${root}${serializeAttrs(attrs)}>`,
    records: replaced.map((part) => writeRecord(part)).join(""),
  };
}
