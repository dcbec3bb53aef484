import type { JSX } from "solid-js";
import { isSolid2 } from "../internals.ts";

interface Options {
  nonce?: string;
  signal?: AbortSignal;
  onError?: (error: unknown) => void;
  onCompleteShell?: () => void;
}

/** The part of the web runtime that Solid 1 and 2 share. */
interface WebRuntime {
  renderToString(code: () => JSX.Element, options: Options): string;
  renderToStream(
    code: () => JSX.Element,
    options: Options,
  ): PromiseLike<string> & { pipe(destination: { write(html: string): void; end(): void }): void };
  generateHydrationScript(options: Options): string;
}

async function importRuntime(): Promise<unknown> {
  // An app has only one of the two. The `try` tells bundlers that the other may be missing.
  try {
    return isSolid2 ? await import("@solidjs/web") : await import("solid-js/web");
  } catch (cause) {
    throw new Error("Could not load Solid's web runtime. On Solid 2, install @solidjs/web", { cause });
  }
}

export const web = (await importRuntime()) as WebRuntime;
