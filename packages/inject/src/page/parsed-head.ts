import { toUnicodeEscape } from "@masthead/core/adapter";
import { declaredEncoding, decodeText, tokens } from "@masthead/core/adapter/server";
import { createTemplate, type Template } from "@masthead/core/server";
import type { PageHead } from "../page-head.ts";
import { checksum, concat, startsWith } from "./bytes.ts";

const BYTE_ORDER_MARK = Uint8Array.of(0xef, 0xbb, 0xbf);

export interface WrittenHead {
  bytes: Uint8Array;
  checksum: string;
}

/** A page's own head, read once for all the requests that meet the same bytes. */
export class ParsedHead {
  readonly bytes: Uint8Array;
  readonly contentType: string;
  readonly #template: Template;
  readonly #isUtf8: boolean;
  readonly #written = new WeakMap<PageHead, WrittenHead>();

  constructor(bytes: Uint8Array, contentType: string) {
    // A copy, which does not keep the rest of the page in memory.
    this.bytes = new Uint8Array(bytes);
    this.contentType = contentType;
    const encoding = declaredEncoding(bytes, contentType);
    this.#isUtf8 = encoding === "utf-8";
    this.#template = createTemplate(decodeText(bytes, encoding));
  }

  /** This head with a route's tags in it, in the page's own encoding. */
  with(pageHead: PageHead): WrittenHead {
    const known = this.#written.get(pageHead);
    if (known) return known;
    const html = this.#template.render(pageHead);
    const encoded = new TextEncoder().encode(this.#isUtf8 ? html : toAscii(html));
    const bytes = startsWith(this.bytes, BYTE_ORDER_MARK) ? concat([BYTE_ORDER_MARK, encoded]) : encoded;
    const written = { bytes, checksum: checksum(bytes) };
    this.#written.set(pageHead, written);
    return written;
  }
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
