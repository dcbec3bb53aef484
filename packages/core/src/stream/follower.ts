import type { Collector } from "../request/collector.ts";
import { withKinds } from "../tags/create-tag.ts";
import type { Tag } from "../tags/tag.ts";
import { StreamOutline, type StreamProtocol } from "./outline.ts";

/** Reads a framework's output chunk by chunk, and knows which Heads the browser would show so far. */
export interface Follower {
  /**
   * Takes the markers out of a chunk. `patchAt` is the end of its last script that reveals something: only there
   * is the parser surely outside the app's elements.
   */
  read(chunk: string): { html: string; patchAt?: number };
  resolve(): Tag[];
}

/** A framework that does not stream needs no protocol. */
export function createFollower(collector: Collector, protocol?: StreamProtocol): Follower {
  const outline = new StreamOutline();
  return {
    read(chunk) {
      const steps: [offset: number, step: () => void][] = [];
      const html = collector.unmark(chunk, (mark, offset) => steps.push([offset, () => outline.add(mark)]));
      let lastReveal: number | undefined;
      for (const match of protocol ? html.matchAll(protocol.pattern) : []) {
        for (const event of protocol?.read(match) ?? []) {
          steps.push([match.index, () => outline.follow(event)]);
          if ("reveal" in event) lastReveal = match.index;
        }
      }
      for (const [, step] of steps.sort(([a], [b]) => a - b)) step();

      const closing = lastReveal === undefined ? -1 : html.indexOf("</script>", lastReveal);
      return closing < 0 ? { html } : { html, patchAt: closing + "</script>".length };
    },
    resolve: () => withKinds(collector.resolve(outline.marks())),
  };
}

/** A late chunk, with the script that `patch` gives where it is safe. */
export function withPatch(follower: Follower, chunk: string, patch: () => string): string {
  const { html, patchAt } = follower.read(chunk);
  return patchAt === undefined ? html : html.slice(0, patchAt) + patch() + html.slice(patchAt);
}
