// The life of a script or a link: waiting, loading, and then loaded or failed. All who declare it hear of its end.
import { groupBy } from "../../group.ts";
import { setAttribute } from "../../html/nodes.ts";
import { isExecutable, isModuleScript, requestOf, timingOf } from "../../tags/code.ts";
import type { Tag } from "../../tags/tag.ts";
import type { Entry } from "./entry.ts";
import type { Note, Status } from "./note.ts";

const FIRST_FAILING_STATUS = 400;
/** A script that is still on its way runs a moment after its preload has ended. In milliseconds. */
const TIME_TO_RUN = 100;
/** A preload is used only by a request that agrees with it in these. */
const FETCH_OPTIONS = ["crossorigin", "integrity", "nonce", "referrerpolicy"];

export function firstStatusOf(tag: Tag): Status {
  if (isExecutable(tag)) return "waiting";
  return requestOf(tag) ? "loading" : "loaded";
}

function onEnd(target: Element, listener: (status: Status) => void): void {
  target.addEventListener("load", () => listener("loaded"));
  target.addEventListener("error", () => listener("error"));
}

export function listenTo(note: Note, onSettled: () => void): void {
  if (note.told || !requestOf(note.tag)) return;
  note.told = new WeakSet();
  onEnd(note.node, (status) => {
    note.status = status;
    onSettled();
  });
}

/** Fetches a script without running it. The link goes inside the script, and so leaves with it. */
export function addPreload({ node, tag }: Note): Element {
  const link = node.ownerDocument.createElement("link");
  link.rel = isModuleScript(tag) ? "modulepreload" : "preload";
  link.as = "script";
  link.href = `${tag.attrs.src}`;
  for (const name of FETCH_OPTIONS) setAttribute(link, name, tag.attrs[name]);
  if (link.relList?.supports?.(link.rel)) node.append(link);
  return link;
}

function timingEntryOf({ node }: Note): PerformanceResourceTiming | undefined {
  const url = (node as HTMLLinkElement).href ?? (node as HTMLScriptElement).src;
  return node.ownerDocument.defaultView?.performance.getEntriesByName?.(url)[0] as PerformanceResourceTiming;
}

/** Whether an element that was there before us has surely ended, though we did not hear it. */
function hasEnded(note: Note): boolean {
  const { readyState, defaultView } = note.node.ownerDocument;
  // The page's load event waits for all of them.
  if (readyState === "complete" || !requestOf(note.tag)) return true;
  const [page] = (defaultView?.performance.getEntriesByType?.("navigation") ??
    []) as PerformanceNavigationTiming[];
  const timing = isExecutable(note.tag) ? timingOf(note.tag) : "blocking";
  const runsOnArrival =
    timing === "blocking" || (timing === "deferred" && !!page?.domContentLoadedEventStart);
  return runsOnArrival && !!timingEntryOf(note);
}

export const isPending = (note: Note): boolean =>
  note.status ? note.status === "waiting" || note.status === "loading" : !hasEnded(note);

/**
 * Works out how an element ended before we listened. Browsers hide the HTTP status of another site's script, and
 * then only asking for it again can tell. That may cost a request, so it is done only if `isAsked`.
 */
export function catchUp(note: Note, isAsked: boolean, onSettled: () => void): void {
  const node = note.node as HTMLScriptElement;
  if (note.status || node.firstElementChild || !hasEnded(note)) return;
  const timing = timingEntryOf(note);
  // With no timing, either the page has cleared those or a script has only just added this one.
  const isUnknown = timing ? timing.responseStatus === 0 : node.async;
  const isOwnSite = node.src?.startsWith(`${node.ownerDocument.location?.origin}/`);

  if (isUnknown && requestOf(note.tag) && node.src && (isAsked || isOwnSite)) {
    const link = addPreload(note);
    const settle = (status: Status): void => {
      link.remove();
      note.status ??= status;
      onSettled();
    };
    onEnd(link, (status) => setTimeout(settle, TIME_TO_RUN, status));
    if (link.parentNode) return;
  }
  note.status = (timing?.responseStatus ?? 0) < FIRST_FAILING_STATUS ? "loaded" : "error";
}

/** Calls each listener that a Head has declared for an element that has ended, once. */
export function tellAll(entries: Entry[], notes: Note[], onSettled: () => void): void {
  const watched = groupBy(
    notes.filter(({ isUsed, told }) => isUsed && told),
    ({ tag }) => tag.key,
  );
  for (const entry of entries) {
    entry.onStatus?.();
    for (const { key, listeners } of entry.tags) {
      const note = listeners && watched.get(key)?.[0];
      if (!note || note.told?.has(entry)) continue;
      catchUp(note, !listeners.forwarded, onSettled);
      const event = lastEventOf(note);
      if (!event) continue;
      note.told?.add(entry);
      listeners[event.type]?.(event);
    }
  }
}

/** It is never dispatched, since that would run inline handlers and other code's listeners a second time. */
export function lastEventOf({ node, status }: Pick<Note, "node" | "status">): Event | undefined {
  if (status !== "loaded" && status !== "error") return;
  const event = new (node.ownerDocument.defaultView?.Event ?? Event)(status === "loaded" ? "load" : status);
  return Object.defineProperties(event, { target: { value: node }, currentTarget: { value: node } });
}
