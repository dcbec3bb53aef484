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
  /** What has to come before any of `text` can go, and the last few characters, in which that may have begun. */
  let awaited: { closing: string; tail: string } | undefined;
  for await (const chunk of chunks) {
    const more = typeof chunk === "string" ? chunk : decoder.decode(chunk, { stream: true });
    text += more;
    // Searching all of a long script again for each chunk would take quadratic time.
    if (awaited && !(awaited.tail + more).includes(awaited.closing)) {
      awaited.tail = (awaited.tail + more).slice(-awaited.closing.length);
      continue;
    }
    awaited = undefined;
    let cut = /[\ud800-\udbff]$/.test(text.slice(-1)) ? text.length - 1 : text.length;
    for (const [opening, closing] of PAIRS) {
      const whole = text.slice(0, cut);
      const start = whole.lastIndexOf(opening);
      if (start < 0 || whole.includes(closing, start)) continue;
      cut = start;
      awaited = text.includes(closing, start) ? awaited : { closing, tail: text.slice(-closing.length) };
    }
    if (cut) yield text.slice(0, cut);
    text = text.slice(cut);
  }
  text += decoder.decode();
  if (text) yield text;
}
