import { MARKER } from "../handover/markers.ts";

// Cutting after one of these could part a script from its call, or a boundary or a marker from its id.
const PAIRS = [
  ["<", ">"],
  ["<script", "</script>"],
  [`<${MARKER}`, `</${MARKER}>`],
  ["<!--$?-->", "</template>"],
] as const;

/** Decodes chunks, and regroups them so that none ends inside a character, a tag or a script. */
export async function* wholeTags(chunks: AsyncIterable<string | Uint8Array>): AsyncGenerator<string> {
  const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  let text = "";
  for await (const chunk of chunks) {
    text += typeof chunk === "string" ? chunk : decoder.decode(chunk, { stream: true });
    let cut = /[\ud800-\udbff]$/.test(text.slice(-1)) ? text.length - 1 : text.length;
    for (const [opening, closing] of PAIRS) {
      const whole = text.slice(0, cut);
      const start = whole.lastIndexOf(opening);
      if (start >= 0 && !whole.includes(closing, start)) cut = start;
    }
    if (cut) yield text.slice(0, cut);
    text = text.slice(cut);
  }
  text += decoder.decode();
  if (text) yield text;
}
