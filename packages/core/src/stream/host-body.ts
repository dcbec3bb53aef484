import { wholeTags } from "./whole-tags.ts";

/** A host's response body, read as text for as long as it may still turn out not to be ours. */
export interface HostBody {
  /** Reads up to the chunk at which `isEnough` first holds. */
  readStart(isEnough: (text: string, chunk: string) => boolean): Promise<{ text: string; isAll: boolean }>;
  /** Reads on for as long as the host has more at once. */
  readReady(): Promise<string>;
  /** The same bytes as the host sent, those read so far included. */
  untouched(): ReadableStream<Uint8Array>;
  /** `first` in place of what was read, and then each later chunk as `edit` makes it. */
  edited(
    first: Uint8Array,
    edit: (chunk: string) => string,
    onError: (error: unknown) => void,
  ): ReadableStream<Uint8Array>;
}

/** A host that never pauses must not hold up its first bytes for ever. In characters. */
const MAX_READY = 2 ** 20;

/** Each read runs in `inScope`, since some hosts render only as their stream is read. */
export function openHostBody(
  body: ReadableStream<Uint8Array>,
  inScope: <Result>(work: () => Result) => Result,
): HostBody {
  const reader = body.getReader();
  const read = async (): Promise<Uint8Array | undefined> => (await inScope(() => reader.read())).value;
  let startBytes: Uint8Array[] | undefined = [];

  async function* readAll(): AsyncGenerator<Uint8Array> {
    for (let bytes = await read(); bytes !== undefined; bytes = await read()) {
      startBytes?.push(bytes);
      yield bytes;
    }
  }
  const chunks = wholeTags(readAll());

  /** A read that `readReady` did not wait for. */
  let pending: Promise<IteratorResult<string>> | undefined;

  const streamOf = (start: Uint8Array[], next: () => Promise<Uint8Array | undefined>) =>
    new ReadableStream<Uint8Array>(
      {
        async pull(controller) {
          const bytes = start.shift() ?? (await next());
          if (bytes === undefined) controller.close();
          else controller.enqueue(bytes);
        },
        cancel: (reason) => reader.cancel(reason),
      },
      { highWaterMark: 0 },
    );

  return {
    async readStart(isEnough) {
      let text = "";
      for (let next = await chunks.next(); !next.done; next = await chunks.next()) {
        text += next.value;
        if (isEnough(text, next.value)) return { text, isAll: false };
      }
      return { text, isAll: true };
    },
    async readReady() {
      const pause = new Promise<undefined>((resolve) => setTimeout(resolve));
      let text = "";
      while (text.length < MAX_READY) {
        pending = chunks.next();
        // A failure is reported where the stream goes on.
        const next = await Promise.race([pending.catch(() => undefined), pause]);
        if (!next || next.done) break;
        text += next.value;
        pending = undefined;
      }
      return text;
    },
    untouched: () => streamOf(startBytes ?? [], read),
    edited(first, edit, onError) {
      startBytes = undefined;
      const encoder = new TextEncoder();
      return streamOf([first], async () => {
        const next = await (pending ?? chunks.next()).catch((error: unknown) => void onError(error));
        pending = undefined;
        return next && !next.done ? encoder.encode(edit(next.value)) : undefined;
      });
    },
  };
}
