import { type CollectorOptions, createCollector, type RenderResult } from "../request/collector.ts";
import { preferFrameworkTitle } from "../request/framework-title.ts";
import type { PushHeads } from "../request/push-heads.ts";
import type { Tag } from "../tags/tag.ts";
import { serialize } from "../write/serialize.ts";
import { createFollower, withPatch } from "./follower.ts";
import { createPatcher } from "./late-tags.ts";
import type { RenderContext } from "./options.ts";
import type { StreamProtocol } from "./outline.ts";
import { wholeTags } from "./whole-tags.ts";

export interface ProgressiveRenderer extends Pick<CollectorOptions, "idSortKey" | "hoistsTitle"> {
  protocol: StreamProtocol;
  /** The framework's output, with the shell inside a `SHELL` element. */
  start(push_heads: PushHeads, context: RenderContext): AsyncIterable<string | Uint8Array>;
}

export const SHELL = "masthead-shell";

const BODY_SLOT = `<${SHELL}></${SHELL}>`;

/** Sends the shell with its head, then each later chunk with the changes that it makes to the head. */
export async function* writeProgressively(
  fill: (result: RenderResult) => string,
  { protocol, start, idSortKey, hoistsTitle }: ProgressiveRenderer,
  context: RenderContext,
): AsyncGenerator<string> {
  const collector = createCollector({ ...context, idSortKey });
  const follower = createFollower(collector, protocol);
  const chunks = wholeTags(start(collector.push_heads, context));

  let text = "";
  let shellEnd = -1;
  while (shellEnd < 0) {
    const chunk = await chunks.next();
    context.signal.throwIfAborted();
    if (chunk.done) throw new Error("The render ended before its shell was complete");
    const offset = chunk.value.lastIndexOf(`</${SHELL}>`);
    if (offset >= 0) shellEnd = text.length + offset;
    text += chunk.value;
  }

  const { html: shell } = follower.read(text.slice(0, shellEnd).replace(`<${SHELL}>`, ""));
  const resolveSoFar = (): Tag[] => preferFrameworkTitle(follower.resolve(), hoistsTitle ? shell : "");
  const tags = resolveSoFar();
  const document = fill({ ...serialize(tags, context), body: BODY_SLOT });

  // The template's tail goes out with the shell, so that the app's bundle loads while the rest renders.
  const slot = document.lastIndexOf(BODY_SLOT);
  const tail = document.slice(slot + BODY_SLOT.length);
  const closing = /(<\/body\s*>\s*)?(<\/html\s*>\s*)?$/i.exec(tail)?.[0] ?? "";
  yield document.slice(0, slot) + shell + tail.slice(0, tail.length - closing.length);

  const patch = createPatcher(tags, () => fill({ ...serialize([]), body: "" }), context.nonce);
  const patched = (chunk: string): string => withPatch(follower, chunk, () => patch(resolveSoFar()));
  try {
    const rest = text.slice(shellEnd + `</${SHELL}>`.length);
    if (rest) yield patched(rest);
    for await (const chunk of chunks) yield patched(chunk);
  } catch (error) {
    context.onError(error);
  }
  if (closing) yield closing;
}
