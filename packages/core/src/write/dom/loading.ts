import { detach } from "../../html/nodes.ts";
import { isLoadingLink } from "../../tags/code.ts";
import type { Written } from "./written.ts";

const FIRST_FAILING_STATUS = 400;

function onSettled(node: Element, listener: (event: Event) => void): void {
  node.addEventListener("load", listener);
  node.addEventListener("error", listener);
}

/** Calls the declared load and error listeners, also when a server's element had loaded before hydration. */
export function watchLoading(item: Written, resume: () => void): void {
  const { node, tag } = item;
  const url = isLoadingLink(tag) ? tag.attrs.href : tag.attrs.src;
  // An unclaimed tag of the server has no listeners yet.
  if (item.isLoading !== undefined || item.isRefused || tag.owner || !url) return;
  item.isLoading = true;

  let wasReplayed = false;
  const settle = (event: Event): void => {
    item.isLoading = false;
    if (tag.tag === "script") resume();
    if (wasReplayed) wasReplayed = false;
    else item.tag.listeners?.[event.type]?.(event);
  };
  onSettled(node, settle);
  if (!item.isPlaced) return;

  // The page's load event waits for the server's elements, so one that is silent by then ended before we listened.
  const { readyState, defaultView } = node.ownerDocument;
  const replay = (): void => {
    if (!item.isLoading || !defaultView) return;
    const event = new defaultView.Event(`${outcomeOf(node, true)}`);
    // Dispatching it would run inline handlers and other scripts' listeners a second time.
    settle(Object.defineProperties(event, { target: { value: node }, currentTarget: { value: node } }));
    wasReplayed = true;
  };
  if (readyState === "complete") Promise.resolve().then(replay);
  else defaultView?.addEventListener("load", replay);
}

/** How an element's request ended, as far as its timing tells. With no timing, only `isOver` says that it has. */
export function outcomeOf(node: Element, isOver: boolean): "load" | "error" | undefined {
  const url = (node as HTMLLinkElement).href ?? (node as HTMLScriptElement).src;
  const [timing] = node.ownerDocument.defaultView?.performance.getEntriesByName?.(url) ?? [];
  if (!timing && !isOver) return;
  const status = (timing as PerformanceResourceTiming | undefined)?.responseStatus ?? 0;
  return status < FIRST_FAILING_STATUS ? "load" : "error";
}

const isActiveSheet = ({ tag: { tag, attrs } }: Written): boolean =>
  tag === "link" && /^stylesheet$/i.test(attrs.rel ?? "") && !("disabled" in attrs);

/** Whether `next` is the stylesheet of the same identity that takes over from `old`. */
export const isSuccessor = (next: Written, old: Written): boolean =>
  !next.isPlaced &&
  !next.isRefused &&
  next.tag.key === old.tag.key &&
  isActiveSheet(next) &&
  isActiveSheet(old);

/** Keeps the page styled: the old sheet goes when the new one has loaded or failed. */
export function takeOver(next: Written, old: Written): void {
  // If `old` was itself still loading, the sheet before it is the one that shows.
  next.replaces = old.replaces ?? old.node;
  if (old.replaces) detach(old.node);
  old.replaces = undefined;

  next.replaces.before(next.node);
  next.isPlaced = true;
  onSettled(next.node, () => {
    detach(next.replaces);
    next.replaces = undefined;
  });
}
