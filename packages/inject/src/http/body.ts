export type Bytes = ReadableStream<Uint8Array>;

function concat(chunks: Uint8Array[]): Uint8Array {
  const bytes = new Uint8Array(chunks.reduce((size, chunk) => size + chunk.length, 0));
  chunks.reduce((at, chunk) => {
    bytes.set(chunk, at);
    return at + chunk.length;
  }, 0);
  return bytes;
}

/** Reads until `isEnough` or the end. `rest` is what was not read, and can be given something to start with. */
export async function peek(
  body: Bytes,
  isEnough: (chunk: Uint8Array, size: number) => boolean,
): Promise<{ bytes: Uint8Array; rest(...start: Uint8Array[]): Bytes }> {
  const reader = body.getReader();
  const chunks: Uint8Array[] = [];
  for (let size = 0, next = await reader.read(); !next.done; next = await reader.read()) {
    chunks.push(next.value);
    size += next.value.length;
    if (isEnough(next.value, size)) break;
  }
  return {
    bytes: concat(chunks),
    rest: (...start) =>
      new ReadableStream({
        start(controller) {
          for (const chunk of start) if (chunk.length) controller.enqueue(chunk);
        },
        async pull(controller) {
          const { done, value } = await reader.read();
          if (done) controller.close();
          else controller.enqueue(value);
        },
        cancel: (reason) => reader.cancel(reason),
      }),
  };
}

/** Undoes a content coding. Without a decoder for it, `decoded` is false and the body is as it came. */
export async function decompress(body: Bytes, coding: string): Promise<{ body: Bytes; decoded: boolean }> {
  const { bytes, rest } = await peek(body, (_, size) => size >= 16);
  const whole = rest(bytes);
  // `fetch` decodes a body but leaves its header, so only the bytes can tell.
  const start = new TextDecoder().decode(bytes.subarray(0, 16));
  if (/^\s*(<[!?a-z][\s -~]*)?$|^\ufffd\ufffd\0?<\0/i.test(start)) return { body: whole, decoded: true };
  const decoder = createDecoder(coding.toLowerCase());
  return decoder ? { body: whole.pipeThrough(decoder), decoded: true } : { body: whole, decoded: false };
}

type Decoder = ReadableWritablePair<Uint8Array, Uint8Array>;

function createDecoder(coding: string): Decoder | undefined {
  if (coding === "gzip" || coding === "deflate") return new DecompressionStream(coding) as Decoder;
  // The web has no Brotli decoder everywhere yet, but Node has.
  const [zlib, stream] = [
    globalThis.process?.getBuiltinModule?.("node:zlib"),
    globalThis.process?.getBuiltinModule?.("node:stream"),
  ];
  if (coding === "br" && zlib && stream) return stream.Duplex.toWeb(zlib.createBrotliDecompress()) as Decoder;
}
