import type { Tag } from "../tag.ts";
import { addTag, rejectText } from "../validate.ts";
import { scan, type Token } from "./html/scan.ts";

/** Reads and validates the tags in markup. `tidy` may take a framework's own additions off each. */
export function readMarkup(html: string, tidy?: (token: Token) => void): Tag[] {
  const tags: Tag[] = [];
  for (let at = 0; at < html.length; ) {
    const token = scan(html, at);
    if (token.kind === "text") rejectText(token.text);
    else if (token.kind === "start") {
      tidy?.(token);
      addTag(tags, token.name, token.attrs, token.text);
    }
    at = token.end;
  }
  return tags;
}
