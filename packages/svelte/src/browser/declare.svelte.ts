import {
  ANY_CHANGE,
  applyNonce,
  attrsOf,
  declare,
  type Entry,
  type ProviderOptions,
  readNode,
  registryOf,
  type Tag,
} from "@masthead/core/adapter";
import { getAllContexts, getContext, mount, onMount, type Snippet, unmount } from "svelte";
import Children from "#Children";
import type { InnerProps } from "../head.ts";
import { HOOK_ID, ProviderContext } from "../keys.ts";
import { withoutScopedClass } from "../scoped-class.ts";
import { compareEffects, currentEffect, type Effect } from "./internals.ts";

interface EffectEntry extends Entry {
  effect?: Effect;
}

/** Returns a snippet for the Head to render, which notes the Head's place and adds nothing. */
export function declareHead(props: InnerProps, id: string): Snippet {
  // Svelte starts an id with "c" when it is not hydrating.
  const entry: EffectEntry = { tags: [], id: /^c\d+$/.test(id) ? undefined : id };
  const context = getAllContexts();
  const target = document.createElement("div");
  let changes = $state(0);
  let failure = $state<{ error: unknown }>();

  // Mounting any earlier would disturb hydration.
  onMount(() => {
    const observer = new MutationObserver(() => changes++);
    observer.observe(target, ANY_CHANGE);
    const onerror = (error: unknown): void => queueMicrotask(() => (failure = { error }));
    const instance = mount(Children, { target, context, props: { head: props, onerror } });
    observer.takeRecords();
    return () => {
      observer.disconnect();
      unmount(instance);
    };
  });

  publish(entry, () => {
    void changes;
    if (failure) throw failure.error;
    if (target.querySelector("[data-head-pending]")) return;
    const tags: Tag[] = [];
    for (const node of target.childNodes)
      readNode(tags, node, (element) => withoutScopedClass(attrsOf(element)));
    return props.readData?.() ?? declare(tags, props);
  });
  return ((anchor: Node) => {
    entry.node = anchor;
  }) as unknown as Snippet;
}

export function declareHook(readData: () => Tag[]): void {
  const compare = (a: EffectEntry, b: EffectEntry): number =>
    a.effect && b.effect ? compareEffects(a.effect, b.effect) : 0;
  publish({ tags: [], id: HOOK_ID, compare }, readData);
}

function publish(entry: EffectEntry, readTags: () => Tag[] | undefined): void {
  const provided = getContext<ProviderOptions | undefined>(ProviderContext);
  // Unlike a plain effect, this one is made at once, where the component starts. The teardown keeps it in the tree.
  $effect.pre(() => {
    entry.effect = currentEffect();
    return () => {};
  });
  $effect(() => {
    const tags = readTags();
    if (!tags) return;
    const registry = registryOf(provided?.document);
    entry.tags = applyNonce(tags, provided?.nonce);
    registry.put(entry);
    return () => registry.remove(entry);
  });
}
