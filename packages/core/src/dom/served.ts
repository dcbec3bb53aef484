import { fingerprint } from "../fingerprint.ts";
import { UNMARKED } from "../owner.ts";
import type { Tag } from "../tag.ts";
import type { Entry } from "./registry.ts";

/** The server's tags whose Heads may still hydrate. Until then they stand in for them. */
export function stillAwaited(document: Document, served: Tag[], entries: Entry[]): Tag[] {
  const hydrated = new Set<string | undefined>();
  const declared = new Set<string>();
  // The server weighed what a Head says at hydration. Anything else is news to it, and wins.
  const news = new Set<string>();
  for (const entry of entries) {
    hydrated.add(entry.id);
    entry.hydratedWith ??= entry.id ? entry.tags.map(fingerprint) : [];
    for (const tag of entry.tags) {
      declared.add(tag.key);
      if (!entry.hydratedWith.includes(fingerprint(tag))) news.add(tag.key);
    }
  }

  const unclaimed = served.filter(
    ({ owner = "", key }) =>
      !hydrated.has(owner.replace(UNMARKED, "")) && !(owner === UNMARKED ? declared : news).has(key),
  );
  const isMarked = ({ owner }: Tag): boolean => owner?.[0] !== UNMARKED;
  if (document.readyState === "loading" || !unclaimed.some(isMarked)) return unclaimed;

  // A framework that discards server markup takes the Head's comment with it.
  const marks = new Set<string | undefined>();
  const comments = document.createTreeWalker(document, 128 /* NodeFilter.SHOW_COMMENT */);
  while (comments.nextNode()) marks.add(comments.currentNode.nodeValue?.slice(1));
  return unclaimed.filter((tag) => !isMarked(tag) || marks.has(tag.owner));
}
