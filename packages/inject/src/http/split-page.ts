import { toUnicodeEscape } from "@masthead/core/adapter";
import {
  declaredEncoding,
  decodeText,
  outlineDocument,
  toBinaryString,
  tokens,
} from "@masthead/core/adapter/server";
import { MAX_HEAD_BYTES } from "../limits.ts";
import { type Bytes, peek } from "./body.ts";

export interface SplitPage {
  /** The document up to its body. Unset when that is past the limit. */
  head?: string;
  /** Set when the page had to be turned into UTF-8. */
  transcoded: boolean;
  /** The page as it was. */
  unchanged(): Bytes;
  /** The page with another head, and by how many bytes it grew. */
  withHead(head: string): { body: Bytes; growth: number };
}

/** Buffers a page's head. The rest stays in the stream, byte for byte. */
export async function splitPage(source: Bytes, contentType: string): Promise<SplitPage> {
  const first = await peek(source, (_, size) => size >= 3);
  const marked = declaredEncoding(first.bytes.subarray(0, 3), contentType) ?? "";
  const transcoded = marked.startsWith("utf-16") || marked === "iso-2022-jp";
  const whole = first.rest(first.bytes);
  // In these encodings markup is not ASCII, so it cannot be found or written byte by byte.
  const body = transcoded
    ? (whole as ReadableStream<BufferSource>)
        .pipeThrough(new TextDecoderStream(marked))
        .pipeThrough(new TextEncoderStream())
    : whole;

  const finder = createHeadFinder();
  const { bytes, rest } = await peek(body, (chunk, size) => finder.add(chunk) || size > MAX_HEAD_BYTES);
  const end = finder.end() ?? bytes.length;
  const encoding = transcoded ? "utf-8" : declaredEncoding(bytes, contentType);
  const start = bytes[0] === 0xef && bytes[1] === 0xbb ? 3 : 0;

  return {
    head: end > MAX_HEAD_BYTES ? undefined : decodeText(bytes.subarray(0, end), encoding),
    transcoded,
    unchanged: () => rest(bytes),
    withHead(head) {
      const written = new TextEncoder().encode(encoding === "utf-8" ? head : toAscii(head));
      return {
        body: rest(bytes.subarray(0, start), written, bytes.subarray(end)),
        growth: start + written.length - end,
      };
    },
  };
}

function createHeadFinder(): { add(chunk: Uint8Array): boolean; end(): number | undefined } {
  let text = "";
  let triedAt = 0;
  let isNear = false;
  let found: number | undefined;

  function findEnd(): number | undefined {
    const { body, bodyStart } = outlineDocument(text.replace(/^\xef\xbb\xbf/, "   "));
    // The last few characters may be the start of another tag of the head.
    return body?.end ?? (bodyStart + 8 < text.length ? bodyStart : undefined);
  }
  return {
    end: () => found ?? findEnd(),
    add(chunk) {
      const added = toBinaryString(chunk.subarray(0, MAX_HEAD_BYTES + 1));
      isNear ||= /<body|<\/head/i.test(text.slice(-8) + added);
      text += added;
      // Reading it all again for each small chunk would take quadratic time.
      if (text.length < triedAt * (isNear ? 1.001 : 1.5)) return false;
      triedAt = text.length;
      found = findEnd();
      return found !== undefined;
    },
  };
}

/** The same markup in ASCII, which reads alike in every legacy encoding. */
function toAscii(html: string): string {
  let ascii = "";
  for (const { name, start, tagEnd, end } of tokens(html)) {
    const isCode = name === "script" || name === "style";
    const markup = html
      .slice(start, isCode ? tagEnd : end)
      .replace(/[^\0-~]/gu, (char) => `&#${char.codePointAt(0)};`);
    const code = isCode ? html.slice(tagEnd, end) : "";
    ascii +=
      markup +
      (name === "style"
        ? code.replace(/[^\0-~]/gu, (char) => `\\${char.codePointAt(0)?.toString(16)} `)
        : code.replace(/[^\0-~]/g, toUnicodeEscape));
  }
  return ascii;
}
