import {
  type Collector,
  type CollectorOptions,
  createCollector,
  type RenderResult,
} from "../../request/collector.ts";
import { preferFrameworkTitle } from "../../request/framework-title.ts";
import type { PushHeads } from "../../request/push-heads.ts";
import { withKinds } from "../../tags/create-tag.ts";
import type { Tag } from "../../tags/tag.ts";
import { serialize } from "../string/serialize.ts";
import { ownTagsOf } from "../template/own-tags.ts";
import { createPatcher } from "./late-tags.ts";
import type { RenderContext } from "./options.ts";
import { StreamOutline, type StreamProtocol } from "./outline.ts";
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
  const outline = new StreamOutline();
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

  const shell = follow(text.slice(0, shellEnd).replace(`<${SHELL}>`, ""), collector, outline, protocol);
  const resolveSoFar = (): Tag[] => {
    const resolved = withKinds(collector.resolve(outline.marks()));
    return hoistsTitle ? preferFrameworkTitle(resolved, shell) : resolved;
  };
  const tags = resolveSoFar();
  const document = fill({ ...serialize(tags, context), body: BODY_SLOT });

  // The template's tail goes out with the shell, so that the app's bundle loads while the rest renders.
  const slot = document.lastIndexOf(BODY_SLOT);
  const tail = document.slice(slot + BODY_SLOT.length);
  const closing = /(<\/body\s*>\s*)?(<\/html\s*>\s*)?$/i.exec(tail)?.[0] ?? "";
  yield document.slice(0, slot) + shell + tail.slice(0, tail.length - closing.length);

  let ownTags: Tag[] | undefined;
  const readTemplate = (): Tag[] => (ownTags ??= ownTagsOf(fill({ ...serialize([]), body: "" })));
  const patch = createPatcher(tags, readTemplate, context.nonce);
  const withPatch = (chunk: string): string => {
    const html = follow(chunk, collector, outline, protocol);
    // Only after one of the framework's scripts is the parser surely outside the app's elements.
    const at = lastScriptEnd(html, protocol);
    return at < 0 ? html : html.slice(0, at) + patch(resolveSoFar()) + html.slice(at);
  };
  try {
    const rest = text.slice(shellEnd + `</${SHELL}>`.length);
    if (rest) yield withPatch(rest);
    for await (const chunk of chunks) yield withPatch(chunk);
  } catch (error) {
    context.onError(error);
  }
  if (closing) yield closing;
}

/** Takes the markers out of a chunk, and tells the outline of them and of the boundaries, in order. */
function follow(
  chunk: string,
  collector: Collector,
  outline: StreamOutline,
  protocol: StreamProtocol,
): string {
  const steps: [offset: number, step: () => void][] = [];
  const html = collector.unmark(chunk, (mark, offset) => steps.push([offset, () => outline.add(mark)]));
  for (const match of html.matchAll(protocol.pattern)) {
    for (const event of protocol.read(match)) steps.push([match.index, () => outline.follow(event)]);
  }
  for (const [, step] of steps.sort(([a], [b]) => a - b)) step();
  return html;
}

/** The end of the last script that reveals something, or -1. */
function lastScriptEnd(html: string, protocol: StreamProtocol): number {
  const last = [...html.matchAll(protocol.pattern)].findLast((match) =>
    protocol.read(match).some((event) => "reveal" in event),
  );
  const closing = last ? html.indexOf("</script>", last.index) : -1;
  return closing < 0 ? -1 : closing + "</script>".length;
}
