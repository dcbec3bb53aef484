import type { AsyncOptions } from "@masthead/core/server";
import type { ReactElement } from "react";
import * as server from "react-dom/server";

/** Resolves when the shell, or everything, is ready. React writes nothing until the stream is read. */
export async function renderChunks(
  root: ReactElement,
  wait: "shell" | "all",
  { nonce, signal, onError = console.error }: AsyncOptions,
): Promise<ReadableStream<Uint8Array>> {
  // React would otherwise send a large boundary after the shell even when it is ready, and its tags with it.
  const options = { nonce, progressiveChunkSize: Infinity, onError: (error: unknown) => void onError(error) };
  // On Node, React 18 has only the pipeable stream.
  const { renderToReadableStream, renderToPipeableStream } = { ...server };

  if (renderToReadableStream) {
    const stream = await renderToReadableStream(root, { ...options, signal });
    if (wait === "all") await stream.allReady;
    return stream;
  }
  return new Promise((resolve, reject) => {
    const abort = (): void => rendering.abort(signal?.reason);
    const ready = (): void => resolve(toWebStream(rendering));
    const rendering = renderToPipeableStream(root, {
      ...options,
      onShellError: reject,
      onShellReady: wait === "shell" ? ready : undefined,
      onAllReady() {
        signal?.removeEventListener("abort", abort);
        if (wait === "all") ready();
      },
    });
    signal?.addEventListener("abort", abort, { once: true });
  });
}

/** Plays the part of a Node writable, so that this file needs no Node module. */
function toWebStream(rendering: server.PipeableStream): ReadableStream<Uint8Array> {
  const encoder = new TextEncoder();
  let flow: (() => void) | undefined;
  return new ReadableStream(
    {
      pull(controller) {
        if (flow) return flow();
        const destination = {
          write(chunk: string | Uint8Array): boolean {
            // React 18 pads a full buffer with zero bytes where a character did not fit.
            controller.enqueue(
              typeof chunk === "string"
                ? encoder.encode(chunk)
                : chunk.subarray(0, chunk.findLastIndex(Boolean) + 1),
            );
            return false;
          },
          end: () => controller.close(),
          destroy: (error: unknown) => controller.error(error),
          on(event: string, listener: () => void): void {
            if (event === "drain") flow = listener;
          },
        };
        rendering.pipe(destination as never);
      },
    },
    { highWaterMark: 0 },
  );
}
