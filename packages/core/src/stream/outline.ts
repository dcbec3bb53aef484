/** What a stretch of a framework's stream means for the order of the Heads in it. */
export type StreamEvent =
  /** A boundary begins. With an id, what follows is its fallback. */
  | { open: string | undefined }
  | { close: true }
  /** Content that was held back begins. */
  | { segment: string }
  /** A segment takes the place of a fallback. */
  | { reveal: string; segment: string };

/** How to read one framework's stream. */
export interface StreamProtocol {
  /** A global pattern. No match spans more than whole tags. */
  pattern: RegExp;
  read(match: RegExpMatchArray): StreamEvent[];
}

type Branch = (number | Branch)[];

/** Follows a stream as the browser will assemble it, to tell which Heads show, and in what order. */
export class StreamOutline {
  readonly #root: Branch = [];
  readonly #fallbacks = new Map<string, Branch>();
  readonly #segments = new Map<string, Branch>();
  #open: Branch[] = [this.#root];

  add(mark: number): void {
    this.#open.at(-1)?.push(mark);
  }

  follow(event: StreamEvent): void {
    if ("reveal" in event) {
      const [fallback, segment] = [this.#fallbacks.get(event.reveal), this.#segments.get(event.segment)];
      if (segment) fallback?.splice(0, fallback.length, segment);
    } else if ("segment" in event) {
      const segment: Branch = [];
      this.#segments.set(event.segment, segment);
      this.#open = [segment];
    } else if ("open" in event) {
      const boundary: Branch = [];
      if (event.open) this.#fallbacks.set(event.open, boundary);
      this.#open.at(-1)?.push(boundary);
      this.#open.push(boundary);
    } else if (this.#open.length > 1) this.#open.pop();
  }

  marks(): number[] {
    return (this.#root as unknown[]).flat(Infinity) as number[];
  }
}
