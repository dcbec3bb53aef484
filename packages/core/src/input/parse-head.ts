import { readMarkup } from "#read-markup";
import { expectShape } from "./expect.ts";
import { toInput } from "./to-input.ts";
import type { HeadObject } from "./types.ts";

/** Builds an input from trusted markup. Scripts in it will run. */
export function parseHead(html: string): HeadObject {
  expectShape(typeof html === "string", "parseHead's argument", "a string of HTML", html);
  return toInput(readMarkup(html));
}
