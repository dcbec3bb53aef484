import MagicString from "magic-string";
import type { Plugin } from "vite";
import { withSourceMap } from "./source-map.ts";

const HEAD = /<Head[\s>].*?<\/Head>/gs;
const TITLE = /<title(?=[\s>]).*?<\/title>/gs;
/** A component, a block, or a tag such as `{@render}`. */
const NEEDS_ANCHOR = /<(?:[A-Z]|\w+\.)|\{\s*[#@]/;

/**
 * Svelte marks the place of a component or a block with a comment, and builds its elements from HTML, where a
 * comment in a title is text. A dynamic element is built node by node, so this turns such a title into one.
 */
export function svelteTitle(): Plugin {
  return {
    name: "masthead:svelte-title",
    enforce: "pre",
    transform: {
      order: "pre",
      filter: { id: /\.svelte$/, code: /<Head[\s>]/ },
      handler: (code, id) => (id.endsWith(".svelte") ? rewriteTitles(code, id) : undefined),
    },
  };
}

function rewriteTitles(code: string, id: string): { code: string; map: string } | undefined {
  const output = new MagicString(code);
  for (const head of code.matchAll(HEAD)) {
    for (const { 0: title, index } of head[0].matchAll(TITLE)) {
      if (!NEEDS_ANCHOR.test(title)) continue;
      const start = head.index + index;
      const end = start + title.length;
      output.update(start, start + "<title".length, '<svelte:element this={"title"}');
      output.update(end - "</title>".length, end, "</svelte:element>");
    }
  }
  return output.hasChanged() ? withSourceMap(output, id) : undefined;
}
