import { servedTitleFormat } from "../../handover/title-format.ts";
import { attempt } from "../../html/nodes.ts";
import { isTitle, titleOf, withTitle } from "../../resolve/resolve.ts";
import { withKinds } from "../../tags/create-tag.ts";
import { positionOf, type Tag, type TagFields } from "../../tags/tag.ts";
import { createBodyWriter } from "./body-writer.ts";
import type { Entry } from "./entry.ts";
import { createHeadWriter } from "./head-writer.ts";
import { createMountedHeads } from "./mounted-heads.ts";
import { createServed, withServed } from "./served.ts";
import { createTitleKeeper } from "./titles.ts";
import { watchPlaces } from "./watch-places.ts";

/** The Heads of one document. Copies of Masthead share it, so its shape may only grow. */
export interface Registry {
  /** Adds an entry, or takes note that it changed. */
  put(entry: Entry): void;
  remove(entry: Entry): void;
  /** Writes now instead of in a microtask, and returns what the head shows. */
  flush(): TagFields[];
  /** Replaces the server's tags that no Head has claimed. */
  serve(tags: TagFields[]): void;
  /** Entries may have changed places. An older copy's registry lacks this, and the next. */
  reorder?(): void;
  /** Writes what has changed, but leaves it to the microtask to remove scripts and stylesheets. */
  writeEarly?(): void;
}

const REGISTRY: unique symbol = /* @__PURE__ */ Symbol.for("masthead");

/** How often to ask whether a part of the page is still hydrating, in milliseconds. */
const HYDRATION_POLL = 100;

/** The document's registry, which the first call makes. */
export const registryOf = (target: Document & { [REGISTRY]?: Registry } = document): Registry =>
  (target[REGISTRY] ??= createRegistry(target));

/** Removes the server's tags, and lets the template's defaults return. */
export function clearServerTags(target?: Document): void {
  if (typeof document !== "undefined") registryOf(target).serve([]);
}

function createRegistry(document: Document): Registry {
  const heads = createMountedHeads();
  const body = createBodyWriter(document, schedule);
  const writer = createHeadWriter(document, schedule);
  const served = createServed(document, writer.served);
  const keepTitle = createTitleKeeper(document);
  const places = watchPlaces(document, onPlacesChanged);
  /** Nothing in the DOM stands for these, so any move may have changed their order. */
  const nodeless = new Set<Entry>();
  let isDue = false;
  let isWriting = false;
  let poll: ReturnType<typeof setTimeout> | undefined;

  function schedule(): void {
    // A promise, since fake timers in tests replace `queueMicrotask`.
    if (!isDue) Promise.resolve().then(() => isDue && write(false));
    isDue = true;
  }

  function onPlacesChanged(hasMoved: boolean): void {
    if (hasMoved) {
      heads.reorder();
      // React cannot be asked for an update during a commit, which is when an early write catches up.
      const callbacks = new Set([...nodeless].map(({ onMove }) => onMove));
      if (callbacks.size) Promise.resolve().then(() => askForPlaces(callbacks));
    }
    if (heads.review() || hasMoved || served.waiting.length || keepTitle.isKeeping()) schedule();
  }

  function askForPlaces(callbacks: Set<Entry["onMove"]>): void {
    for (const onMove of callbacks) onMove?.();
    reorder();
  }

  function reorder(): void {
    heads.reorder();
    schedule();
  }

  function write(keepsLoaded: boolean): Tag[] {
    // An inline script of ours may call back into the app.
    if (isWriting || !document.head) return [];
    isWriting = true;
    try {
      places.catchUp();
      isDue = false;
      const { title: titleChange, lost, brought } = writer.inspect();
      const arrived = body.adopt();
      if (brought) served.startPage([...brought, ...arrived], heads.tags);
      else if (arrived.length) served.replace([...served.waiting, ...arrived]);
      const wasServed = served.waiting.length > 0;
      const { winners, isRoutine, hasHidden } = heads.resolve(places.follow);

      served.waiting = served.waiting.filter((tag) => !lost.includes(tag));
      clearTimeout(poll);
      if (served.review(heads.tags)) poll = setTimeout(schedule, HYDRATION_POLL);

      const title = keepTitle.choose(
        safeTitleOf([...servedTitleFormat(served.waiting), ...winners]),
        titleChange,
      );
      const tags = withServed(withTitle(winners, title), served.waiting);
      const inBody = tags.filter(positionOf);
      const inHead = inBody.length ? tags.filter((tag) => !positionOf(tag)) : tags;
      const isHeadComplete = writer.write(inHead, { isRoutine: isRoutine && !wasServed, keepsLoaded });
      const isBodyComplete = body.write(inBody, keepsLoaded);
      if (keepsLoaded && !(isHeadComplete && isBodyComplete)) schedule();
      places.watchEverything(
        hasHidden || nodeless.size > 0 || served.waiting.length > 0 || keepTitle.isKeeping(),
      );
      return tags;
    } finally {
      isWriting = false;
    }
  }

  return {
    put(entry) {
      if (entry.onMove || (entry.compare && !entry.parent && !entry.node)) nodeless.add(entry);
      if (heads.put(entry)) schedule();
      served.greet(entry, heads.tags.get(entry) ?? []);
    },
    remove(entry) {
      nodeless.delete(entry);
      heads.remove(entry);
      schedule();
    },
    flush: () => write(false),
    serve(tags) {
      body.adopt();
      served.replace(withKinds(tags));
      heads.invalidate();
      write(false);
    },
    reorder,
    writeEarly() {
      if (isDue) write(true);
    },
  };
}

/** A title template that throws costs only the formatting. */
function safeTitleOf(winners: Tag[]): Tag | undefined {
  let title: Tag | undefined;
  const isFormatted = attempt("the title through its template", () => {
    title = titleOf(winners);
  });
  return isFormatted ? title : winners.find((tag) => isTitle(tag) && tag.kind === "element");
}
