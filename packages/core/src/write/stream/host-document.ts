// Puts the Heads' tags into a document that a host renders whole, or streams.

import { asGuest } from "../../handover/markers.ts";
import { digestOf } from "../../handover/patches.ts";
import { type CollectorOptions, createCollector } from "../../request/collector.ts";
import { preferFrameworkTitle, withoutSecondTitle } from "../../request/framework-title.ts";
import { type RequestStorage, runInRequest } from "../../request/scope.ts";
import type { Tag } from "../../tags/tag.ts";
import { expectKeys } from "../../validate/expect.ts";
import { serialize } from "../string/serialize.ts";
import { createTemplate } from "../template/template.ts";
import { createFollower, withPatch } from "./follower.ts";
import { createPatcher } from "./late-tags.ts";
import { expectWait } from "./options.ts";
import type { StreamProtocol } from "./outline.ts";
import { wholeTags } from "./whole-tags.ts";

export interface HostOptions {
  /** `"all"` sends the document once it is complete, so the head needs no script. The default is `"shell"`. */
  wait?: "shell" | "all";
  /** The CSP nonce for scripts, styles, the links that load them, and the stream's own scripts. */
  nonce?: string;
  /** Told when the host's stream fails after its shell, or its page is compressed. The default is `console.error`. */
  onError?: (error: unknown) => void;
}

/** What an adapter knows of the documents that its framework renders. */
export interface HostRenderer extends Pick<CollectorOptions, "idSortKey" | "idsAreComments" | "hoistsTitle"> {
  protocol?: StreamProtocol;
  /** What the framework writes once its shell is out, if that is not the end of the body. */
  shellEnd?: RegExp;
  /** Marks the framework's own head tags as guests, and takes out its title, which has to compete. */
  setOwnHeadApart?(document: string): { document: string; title?: string };
}

export type WithHead = (
  respond: () => Response | Promise<Response>,
  options?: HostOptions,
) => Promise<Response>;

/** `Storage` is AsyncLocalStorage, which only the entries for hosts import. */
export const createWithHead =
  (Storage: new () => RequestStorage, renderer: HostRenderer): WithHead =>
  async (respond, options = {}) => {
    expectKeys({ ...options }, ["wait", "nonce", "onError"], "withHead()");
    const { wait = "shell", nonce, onError = console.error } = options;
    expectWait(wait);

    const collector = createCollector({ ...renderer, nonce });
    const inScope = <Result>(work: () => Result): Result => runInRequest(Storage, collector.push_heads, work);
    const response = await inScope(respond);
    if (!response?.body || !/^text\/html\b/i.test(response.headers.get("content-type") ?? ""))
      return response;
    if (response.headers.has("content-encoding")) {
      onError(new Error("withHead() cannot read a compressed page. Compress its result instead"));
      return response;
    }

    const reader = response.body.getReader();
    // Some hosts render only as their stream is read.
    const chunks = wholeTags(readAll(() => inScope(() => reader.read())));
    const headers = new Headers(response.headers);
    // A host that has measured or hashed its page has all of it, and that has to be done again.
    const isWhole = wait === "all" || headers.has("content-length") || headers.has("etag");
    const start = await readStart(chunks, (chunk) => !isWhole && endsShell(chunk, renderer));

    const follower = createFollower(collector, renderer.protocol);
    const { html } = follower.read(start);
    const { document, title = "" } = renderer.setOwnHeadApart?.(html) ?? { document: html };
    const resolve = (): Tag[] =>
      preferFrameworkTitle(follower.resolve(), renderer.hoistsTitle ? document : title);
    const tags = resolve();
    const parts = serialize(tags);
    const ownTitle = withoutSecondTitle(title, tags);
    const page = createTemplate(document).render({
      ...parts,
      head: parts.head + (ownTitle && asGuest(ownTitle)),
    });

    const encoder = new TextEncoder();
    const first = encoder.encode(page);
    if (headers.has("content-length")) headers.set("content-length", `${first.length}`);
    const etag = headers.get("etag");
    if (etag) {
      const digest = digestOf({ tag: "", attrs: {}, text: parts.head });
      headers.set("etag", etag.replace(/"?$/, `-${digest}$&`));
    }

    const patch = createPatcher(tags, () => document, nonce);
    const body = new ReadableStream<Uint8Array>(
      {
        start: (controller) => controller.enqueue(first),
        async pull(controller) {
          const next = await chunks.next().catch((error: unknown) => void onError(error));
          if (!next || next.done) controller.close();
          else controller.enqueue(encoder.encode(withPatch(follower, next.value, () => patch(resolve()))));
        },
        cancel: (reason) => reader.cancel(reason),
      },
      { highWaterMark: 0 },
    );
    return new Response(body, { status: response.status, statusText: response.statusText, headers });
  };

async function* readAll(
  read: () => Promise<ReadableStreamReadResult<Uint8Array>>,
): AsyncGenerator<Uint8Array> {
  for (let next = await read(); !next.done; next = await read()) yield next.value;
}

async function readStart(
  chunks: AsyncGenerator<string>,
  isLast: (chunk: string) => boolean,
): Promise<string> {
  let text = "";
  for (let next = await chunks.next(); !next.done; next = await chunks.next()) {
    text += next.value;
    if (isLast(next.value)) break;
  }
  return text;
}

/** The same words in a script's text are no sign. */
function endsShell(chunk: string, { shellEnd }: HostRenderer): boolean {
  return /<\/body\s*>/i.test(chunk.replace(/<script\b.*?<\/script>/gis, "")) || !!shellEnd?.test(chunk);
}
