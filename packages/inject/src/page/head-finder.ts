import { outlineDocument, toBinaryString, tokens } from "@masthead/core/adapter/server";

const STEP = 4096;
/** Enough to tell `<body` or `</noscript` from the start of something else. */
const LOOKAHEAD = 12;

/** Finds where a page's head ends, with work in proportion to the head however the bytes are cut. */
export class HeadFinder {
  /** The offset of the first byte past the head and the body's start tag, once that is known. */
  end: number | undefined;
  /** The head ends at a `<body>`, so what follows cannot change where. */
  isDefinite = false;
  /** What has been read, from the last token on, which may be incomplete. One character is one byte. */
  #pending = "";
  #recent = "";
  #offset = 0;
  /** What the pending token has to meet before it is worth reading again. */
  #closer = /./s;

  /** Reads no further than `limit` bytes into the page. */
  add(chunk: Uint8Array, limit: number): void {
    for (let at = 0; at < chunk.length && this.end === undefined; at += STEP) {
      if (this.#offset + this.#pending.length > limit) return;
      const text = toBinaryString(chunk.subarray(at, at + STEP));
      this.#pending += text;
      this.#recent = this.#recent.slice(-LOOKAHEAD) + text;
      if (this.#closer.test(this.#recent)) this.#read();
    }
  }

  /** For a page that has ended. */
  finish(): number {
    if (this.end === undefined) this.#read();
    return this.end ?? this.#offset + this.#pending.length;
  }

  #read(): void {
    const pending = this.#offset ? this.#pending : this.#pending.replace(/^\xef\xbb\xbf/, "   ");
    const { body, bodyStart, elements } = outlineDocument(pending);
    this.isDefinite = !!body;
    if (body || bodyStart + LOOKAHEAD < pending.length) {
      this.end = this.#offset + (body?.end ?? bodyStart);
      return;
    }
    // A `<template>` is one element of many tokens, and has to be read from its start.
    let from = Math.min(bodyStart, [...tokens(pending)].at(-1)?.start ?? 0);
    const last = elements.at(-1);
    if (last && last.end > from) from = last.start;

    this.#offset += from;
    this.#pending = pending.slice(from);
    this.#closer = this.#pending.length > STEP ? closerOf(this.#pending) : /./s;
  }
}

function closerOf(token: string): RegExp {
  if (token.startsWith("<!--")) return /--!?>/;
  const name = /^<(script|style|title|noscript|noframes|template)\b/i.exec(token)?.[1];
  return name ? new RegExp(`</${name}`, "i") : />/;
}
