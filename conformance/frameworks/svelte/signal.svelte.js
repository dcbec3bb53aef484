import { untrack } from "svelte";

export function createSignal(initial) {
  let value = $state.raw(initial);
  return [() => value, (next) => void (value = next)];
}

/** An effect of the app's own, which runs when `read()` changes. */
export function useWatch(read, effect) {
  $effect(() => {
    read();
    untrack(effect);
  });
}
