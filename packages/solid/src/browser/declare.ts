import {
  ANY_CHANGE,
  type Attrs,
  applyNonce,
  declare,
  type Entry,
  type Registry,
  readNode,
  registryOf,
  rejectText,
  type Tag,
} from "@masthead/core/adapter";
import { children, createSignal, createUniqueId, getOwner, type JSX, onCleanup, useContext } from "solid-js";
import { ProviderContext } from "../context.ts";
import type { HeadProps } from "../head.ts";
import { compareOwners, isolate, type Owner, watch } from "../internals.ts";
import { claimServedComment } from "./served-comment.ts";

interface OwnedEntry extends Entry {
  owner?: Owner;
}

export const declareHead = (readData: () => Tag[], props: HeadProps): JSX.Element =>
  isolate(() => {
    const entry = createEntry({});
    const served = entry.id ? claimServedComment(entry.id) : undefined;
    entry.node = served ?? new Comment();
    // Making an element during hydration would claim one of the server's, so the children wait.
    const [isReady, setReady] = createSignal(!entry.id);
    if (entry.id)
      watch(
        () => true,
        (ready) => void setReady(ready),
      );
    const nodes = children(() => isReady() && props.children);

    // Solid sets attributes and text straight on the detached elements.
    const [changes, setChanges] = createSignal(0);
    const observer = new MutationObserver(() => setChanges((count) => count + 1));
    onCleanup(() => observer.disconnect());

    publish(entry, () => {
      changes();
      if (!isReady()) return;
      const [list, data, priority] = [nodes.toArray(), readData(), props.priority];
      return () => {
        const tags: Tag[] = [];
        observer.disconnect();
        for (const node of list) {
          if (typeof node === "string" || typeof node === "number") rejectText(`${node}`);
          else if (typeof node === "object" && node) {
            observer.observe(node, ANY_CHANGE);
            readNode(tags, node);
          }
        }
        return [...declare(tags, { priority }), ...data];
      };
    });
    // A value that changed after hydration would make Solid drop the placeholder of a pending neighbour.
    if (served || !entry.id) return entry.node;
    return (() => (isReady() ? entry.node : undefined)) as unknown as JSX.Element;
  });

export const declareHook = (readData: () => Tag[]): void =>
  isolate(() => {
    const compare = (a: OwnedEntry, b: OwnedEntry): number =>
      a.owner && b.owner ? compareOwners(a.owner, b.owner) : 0;
    publish(createEntry({ compare }), () => {
      const tags = readData();
      return () => tags;
    });
  });

export function createScript(attrs: Attrs, text: string): JSX.Element {
  return Object.assign(document.createElement("script"), attrs, { textContent: text });
}

function createEntry(place: Partial<Entry>): OwnedEntry {
  const id = createUniqueId();
  // Solid starts an id with "cl-" when it is not hydrating.
  return { ...place, tags: [], id: id.startsWith("cl-") ? undefined : id };
}

/** `track` reads the signals. What it returns reads the tags, once the change is committed. */
function publish(entry: OwnedEntry, track: () => (() => Tag[]) | undefined): void {
  const provided = useContext(ProviderContext);
  let registry: Registry | undefined;
  onCleanup(() => registry?.remove(entry));
  watch(
    () => {
      entry.owner = getOwner() as Owner;
      return [track(), provided.document, provided.nonce] as const;
    },
    ([readTags, document, nonce]) => {
      if (!readTags) return;
      entry.tags = applyNonce(readTags(), nonce);
      registry?.remove(entry);
      registry = registryOf(document);
      registry.put(entry);
    },
  );
}
