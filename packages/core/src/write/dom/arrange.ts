import { precedes } from "../../html/nodes.ts";
import { isExecutable } from "../../tags/code.ts";
import { isModule, shadowKeysOf } from "../../tags/identity.ts";
import type { Tag } from "../../tags/tag.ts";
import type { Stranger } from "./strangers.ts";
import type { Written } from "./written.ts";

/**
 * Inserts the new elements, and moves those that are out of order within their section.
 * Returns false if a script still has to wait.
 */
export function arrange(head: HTMLElement, items: Written[], strangers: Stranger[]): boolean {
  const positions = new Map([...head.children].map((node, index) => [node, index]));
  const ready = withoutWaitingScripts(items);
  const queue: Element[] = [];
  let last = { rank: -1, position: -1 };

  for (const item of ready) {
    if (item.isBorrowed || item.isRefused) continue;
    const { tag, node } = item;
    const position = positions.get(node);
    const follower = mustPrecede(tag, strangers);
    item.isPlaced = true;

    if (follower) {
      if (position === undefined || precedes(follower, node)) follower.before(node);
    } else if (position === undefined) queue.push(node);
    // The server's tags stand where the template had room for them.
    else if (!tag.owner && tag.rank === last.rank && position < last.position) queue.push(node);
    else {
      for (const queued of queue.splice(0)) insert(head, queued, node);
      if (!tag.owner) last = { rank: tag.rank, position };
    }
  }
  for (const queued of queue) insert(head, queued, null);
  return ready.length === items.length;
}

/** An inline script runs the moment it is inserted, so it waits for the external ones before it. */
export function withoutWaitingScripts(items: Written[]): Written[] {
  let isLoading = false;
  let isWaiting = false;
  return items.filter((item) => {
    const { tag, isPlaced } = item;
    if (!isExecutable(tag)) return true;
    isWaiting ||= isLoading && !isPlaced && !tag.attrs.src;
    isLoading ||= !!item.isLoading && !("async" in tag.attrs);
    return isPlaced || !isWaiting;
  });
}

/** Readers take the first of their kind, so a Head's tag goes ahead of a rival that has to stay. */
function mustPrecede(tag: Tag, strangers: Stranger[]): Element | undefined {
  if (tag.identity.sort === "importMap") return strangers.find((other) => isModule(other.tag))?.node;
  if (!tag.identity.shadows) return;
  const [key] = shadowKeysOf(tag);
  return strangers.find((other) => other.tag.rank === tag.rank && shadowKeysOf(other.tag)[0] === key)?.node;
}

type Movable = HTMLElement & { moveBefore?(node: Node, next: Node | null): void };

/** A stylesheet that is taken out and put back loads again, unless the browser can move it. */
function insert(head: Movable, node: Element, next: Element | null): void {
  if (head.moveBefore && node.parentNode === head) head.moveBefore(node, next);
  else head.insertBefore(node, next);
}
