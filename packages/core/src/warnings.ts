// Only the "development" export condition loads this file. Other builds get `no-warnings.ts`.
import { CANONICAL_KEY, TITLE_KEY } from "./identity.ts";
import type { Tag } from "./tag.ts";

const warned = new WeakMap<Document, Set<string>>();

/** Warns, once each, of conflicts with code that writes the head behind Masthead's back. */
export function warnOfRivals(document: Document, written: Iterable<{ tag: Tag; node: Element }>): void {
  const warn = (message: string): void => {
    const said = warned.get(document) ?? new Set();
    if (!said.has(message)) console.warn(`[masthead] ${message}`);
    warned.set(document, said.add(message));
  };

  for (const { tag, node } of written) {
    if (tag.tag === "title" && node.textContent !== tag.text) {
      warn("Other code set document.title, as a <title> in <svelte:head> does. Move the title into <Head>.");
    }
    const selector = Object.hasOwn(RIVALS, tag.key) && RIVALS[tag.key];
    if (selector && document.head.querySelectorAll(selector).length > 1) {
      warn(`The head has a second ${selector}, from the framework or a script. Move it into <Head>.`);
    }
    if (tag.tag === "script" && /^\s*\{[\w$.]+(\(.*\))?\}\s*$/.test(tag.text)) {
      warn(
        `A <script> holds the literal text ${tag.text.trim()}. Svelte does not fill it in: use <JsonLd> or useHead.`,
      );
    }
  }
}

const RIVALS: Readonly<Record<string, string>> = {
  [TITLE_KEY]: "title",
  [CANONICAL_KEY]: "link[rel=canonical]",
  description: "meta[name=description]",
};
