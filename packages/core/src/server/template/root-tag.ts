import { writeRecord } from "../../record.ts";
import { mergeRootAttributes, serializeAttrs } from "../../serialize.ts";
import { type Attrs, type Tag, toRootTags } from "../../tag.ts";
import { scan } from "../html/scan.ts";

export const readRootAttributes = (root: string, attributes: string | undefined): Tag[] =>
  attributes ? toRootTags(root, scan(`<${root} ${attributes}>`, 0).attrs) : [];

/** The start tag of `<html>` or `<body>` with our attributes in it, and the records of those that they replace. */
export function mergeRootTag(
  root: string,
  own: Attrs | undefined,
  declared: Tag[],
): { html: string; records: string } | undefined {
  const ours = declared.filter(({ tag }) => tag === root);
  if (!ours.length) return;
  const theirs = toRootTags(root, own ?? {});
  const replaced = theirs.filter(({ key }) => ours.some((tag) => tag.key === key));
  const added = ours.filter(({ key, attrs }) => !attrs.class || !replaced.some((tag) => tag.key === key));
  return {
    html: `<${root}${serializeAttrs(mergeRootAttributes([...theirs, ...added], root))}>`,
    records: replaced.map((tag) => writeRecord(tag)).join(""),
  };
}
