import { declaredEncoding } from "@masthead/core/adapter/server";
import { LimitError, MAX_HEAD_BYTES } from "../limits.ts";
import { concat, startsWith } from "./bytes.ts";
import { HeadFinder } from "./head-finder.ts";
import { ParsedHead } from "./parsed-head.ts";

/** An app's pages nearly always have one head. */
export interface HeadMemory {
  last?: ParsedHead;
}

export const UTF8_HTML = "text/html; charset=utf-8";

/** Holds the start of a page until its head is complete. The rest passes through byte for byte. */
export class PageReader {
  /** The page is in an encoding whose markup is not ASCII, so it is turned into UTF-8. */
  isTranscoded = false;
  readonly #memory: HeadMemory;
  readonly #wanted: number;
  readonly #finder = new HeadFinder();
  #contentType: string;
  #chunks: Uint8Array[] = [];
  #size = 0;
  /** The first bytes, while they are too few to tell the encoding. */
  #opening: Uint8Array | undefined = new Uint8Array();
  #decoder: TextDecoder | undefined;
  #head: ParsedHead | undefined;

  /** It holds at least `wanted` bytes, even if the head ends sooner. */
  constructor(contentType: string, memory: HeadMemory, wanted = 0) {
    this.#contentType = contentType;
    this.#memory = memory;
    this.#wanted = wanted;
  }

  /** Returns whether it holds enough. Until then the chunk is copied, as its writer may use it again. */
  add(given: Uint8Array): boolean {
    let chunk = given;
    if (this.#opening) {
      chunk = this.#opening.length ? concat([this.#opening, given]) : given;
      this.#opening = chunk.length < 3 ? new Uint8Array(chunk) : undefined;
      if (this.#opening) return false;
      this.#chooseDecoder(chunk);
    }
    chunk = this.convert(chunk);
    const { last } = this.#memory;
    if (!this.#size && last?.contentType === this.#contentType && startsWith(chunk, last.bytes))
      this.#head = last;
    if (!this.#head) this.#finder.add(chunk, MAX_HEAD_BYTES);
    this.#size += chunk.length;

    const hasHead = !!this.#head || this.#finder.end !== undefined;
    const isEnough = (hasHead && this.#size >= this.#wanted) || this.#size > MAX_HEAD_BYTES;
    this.#chunks.push(isEnough ? chunk : new Uint8Array(chunk));
    return isEnough;
  }

  /** What a chunk that follows those held has to become. */
  convert(chunk: Uint8Array): Uint8Array {
    return this.#decoder ? new TextEncoder().encode(this.#decoder.decode(chunk, { stream: true })) : chunk;
  }

  /** All that it holds. */
  bytes(): Uint8Array {
    return this.#opening ?? concat(this.#chunks);
  }

  /** The head at the start of those bytes. It throws if that is past the limit, or is no HTML. */
  headIn(bytes: Uint8Array): ParsedHead {
    if (this.#head) return this.#head;
    const end = this.#finder.finish();
    if (end > MAX_HEAD_BYTES) throw new LimitError("The page's head", MAX_HEAD_BYTES);

    const { last } = this.#memory;
    const isKnown =
      last?.contentType === this.#contentType && last.bytes.length === end && startsWith(bytes, last.bytes);
    const head = isKnown ? last : new ParsedHead(bytes.subarray(0, end), this.#contentType);
    if (this.#finder.isDefinite) this.#memory.last = head;
    return head;
  }

  #chooseDecoder(start: Uint8Array): void {
    // Nearly every page is plainly neither, and asking is dear.
    const [first = 0, second = 0] = start;
    if (first > 0 && first < 0xfe && second > 0 && !/utf-16|unicode|ucs-2|2022/i.test(this.#contentType))
      return;
    const encoding = declaredEncoding(start.subarray(0, 3), this.#contentType) ?? "";
    if (!encoding.startsWith("utf-16") && encoding !== "iso-2022-jp") return;
    this.#decoder = new TextDecoder(encoding);
    this.#contentType = UTF8_HTML;
    this.isTranscoded = true;
  }
}
