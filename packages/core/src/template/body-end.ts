import { tokens } from "../html/scan.ts";

/** Where the body's content ends, also when its end tag is omitted. The same words in a script are no tag. */
export function findBodyEnd(source: string): number {
  let end: number | undefined;
  for (const { kind, name, start } of tokens(source)) {
    if (kind === "end" && name === "body") end = start;
    if (kind === "end" && name === "html") end ??= start;
  }
  return end ?? source.length;
}
