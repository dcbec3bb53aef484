import type { Written } from "./write-elements.ts";

/** The links that fire load and error events. */
export const LOADS = /stylesheet|preload|prefetch/i;

/** Calls the declared load and error listeners, also when a server's element had loaded before hydration. */
export function watchLoading(item: Written, resume: () => void): void {
  const { node, tag } = item;
  const url = tag.attrs.src ?? (LOADS.test(tag.attrs.rel ?? "") && tag.attrs.href);
  // An unclaimed tag of the server has no listeners yet.
  if (item.loading !== undefined || tag.owner || !url) return;
  item.loading = true;

  let replayed = false;
  const settle = (event: Event): void => {
    if (!replayed) item.tag.listeners?.[event.type]?.(event);
    replayed = false;
    item.loading = false;
    if (tag.tag === "script") resume();
  };
  node.addEventListener("load", settle);
  node.addEventListener("error", settle);
  if (!item.placed) return;

  // The page's load event waits for the server's elements, so one that is silent by then ended before we listened.
  const replay = (): void => {
    if (!item.loading) return;
    const [timing] = performance.getEntriesByName(
      new URL(url, node.baseURI).href,
    ) as PerformanceResourceTiming[];
    const event = new Event((timing?.responseStatus ?? 0) < 400 ? "load" : "error");
    // Dispatching it would run inline handlers and other scripts' listeners a second time.
    settle(Object.defineProperties(event, { target: { value: node }, currentTarget: { value: node } }));
    replayed = true;
  };
  const { readyState, defaultView } = node.ownerDocument;
  if (readyState === "complete") queueMicrotask(replay);
  else defaultView?.addEventListener("load", replay);
}
