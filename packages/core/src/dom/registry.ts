import { warnOfRivals } from "#warnings";
import { byRank, resolve } from "../resolve.ts";
import { isElement, isRootAttribute, type Tag } from "../tag.ts";
import { shadowDefaults } from "./defaults.ts";
import { readDocument } from "./read-document.ts";
import { stillAwaited } from "./served.ts";
import { writeRootAttributes } from "./write-attributes.ts";
import { writeElements } from "./write-elements.ts";

/** A mounted Head, and what the adapter knows of its place. */
export interface Entry {
  tags: Tag[];
  /** The id that the server knew it by. Unset when it mounted without hydrating. */
  id?: string;
  /** A comment where the Head stands, or the element that holds its root. */
  node?: Node;
  /** Orders entries that their nodes cannot. A falsy result leaves them in mount order. */
  compare?(a: Entry, b: Entry): number;
  /** Called when nodes have moved, to bring `compare` up to date. */
  onMove?(): void;
  /** Its number in mount order, which an update does not change. */
  arrival?: number;
  hydratedWith?: string[];
  hidden?: boolean;
}

/** The Heads of one document. Copies of Masthead share it, so its shape may only grow. */
export interface Registry {
  /** Adds an entry, or takes note that it changed. */
  put(entry: Entry): void;
  remove(entry: Entry): void;
  /** Writes now instead of in a microtask, and returns what the head shows. */
  flush(): Tag[];
  /** Replaces the server's tags that no Head has claimed. */
  serve(tags: Tag[]): void;
}

const REGISTRY: unique symbol = /* @__PURE__ */ Symbol.for("masthead");

export const registryOf = (target: Document & { [REGISTRY]?: Registry } = document): Registry =>
  (target[REGISTRY] ??= createRegistry(target));

/** Removes the server's tags, and lets the template's defaults return. */
export function clearServerTags(target?: Document): void {
  if (typeof document !== "undefined") registryOf(target).serve([]);
}

function createRegistry(document: Document): Registry {
  const entries = new Set<Entry>();
  // The first Head may mount only after the app has left the page that the server sent.
  const servedUrl =
    document.defaultView?.performance.getEntriesByType?.("navigation")[0]?.name ?? document.URL;
  let { served, written, defaults, rootDefaults } = readDocument(document);
  let rootTags = [...rootDefaults, ...served.filter(isRootAttribute)];
  let queued = false;
  let arrivals = 0;

  function flush(): Tag[] {
    queued = false;
    const shown = [...entries].filter((entry) => !(entry.hidden = isHidden(entry))).sort(byPlace);
    served =
      served.length && pageOf(document.URL) === pageOf(servedUrl)
        ? stillAwaited(document, served, shown)
        : [];

    const held = new Set(served.map(({ key }) => key));
    const declared = resolve(shown.flatMap((entry) => entry.tags)).filter(({ key }) => !held.has(key));
    const tags = [...declared, ...served].sort(byRank);

    const elements = shadowDefaults(defaults, tags).filter(isElement);
    written = writeElements(document, written, elements, schedule);
    writeRootAttributes(document, rootTags, (rootTags = [...rootDefaults, ...tags.filter(isRootAttribute)]));
    warnOfRivals(document, written);
    return tags;
  }

  function schedule(): void {
    if (!queued) queueMicrotask(() => queued && flush());
    queued = true;
  }

  // Frameworks move, hide and discard markup without telling the components in it.
  new MutationObserver((records) => {
    const moved = records.some(
      ({ target, removedNodes }) =>
        target !== document.head && [...removedNodes].some((node) => node.isConnected),
    );
    for (const entry of entries) {
      if (moved) entry.onMove?.();
      if (moved || entry.hidden !== isHidden(entry)) schedule();
    }
    if (served.length && records.some(({ target }) => !document.head.contains(target))) schedule();
  }).observe(document, { childList: true, subtree: true });

  return {
    put(entry) {
      entry.arrival ??= ++arrivals;
      entries.add(entry);
      schedule();
    },
    remove(entry) {
      entries.delete(entry);
      schedule();
    },
    flush,
    serve(tags) {
      served = tags;
      flush();
    },
  };
}

const pageOf = (url: string): string | undefined => url.split("#")[0];

/** A root element may be detached on purpose. A comment is detached when the framework hides its Head. */
const isHidden = ({ node }: Entry): boolean => node?.isConnected === false && node.nodeType !== 1;

const byPlace = (a: Entry, b: Entry): number =>
  a.node && b.node && a.node !== b.node
    ? a.node.compareDocumentPosition(b.node) & 2 /* Node.DOCUMENT_POSITION_PRECEDING */
      ? 1
      : -1
    : (a.compare ?? b.compare)?.(a, b) || (a.arrival ?? 0) - (b.arrival ?? 0);
