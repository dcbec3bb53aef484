import { type RenderContext, SHELL } from "@masthead/core/adapter/server";
import type { JSX } from "solid-js";
import { web } from "./web.ts";

/** Solid cannot be paused, so what it writes ahead of the reader waits in the stream's queue. */
export function renderChunks(
  root: () => JSX.Element,
  { nonce, signal, onError }: RenderContext,
): ReadableStream<string> {
  return new ReadableStream({
    start(controller) {
      let state: "shell" | "rest" | "ended" = "shell";
      let isShellComplete = false;
      const onCompleteShell = (): void => {
        isShellComplete = true;
      };
      const end = (): void => {
        // Solid 2 writes nothing at all for a root that renders nothing.
        if (state === "shell" && isShellComplete) controller.enqueue(`<${SHELL}></${SHELL}>`);
        if (state !== "ended") controller.close();
        state = "ended";
        signal.removeEventListener("abort", end);
      };
      signal.addEventListener("abort", end);
      web.renderToStream(root, { nonce, signal, onError, onCompleteShell }).pipe({
        write(html) {
          if (state === "ended") return;
          controller.enqueue(state === "shell" ? `<${SHELL}>${html}</${SHELL}>` : html);
          state = "rest";
        },
        end,
      });
    },
  });
}
