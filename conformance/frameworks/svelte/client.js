import { Head } from "@masthead/svelte";
import { hydrate, mount, unmount } from "svelte";
import { expose } from "../driver.js";
import { liveState } from "../state.js";
import { createSignal } from "./signal.svelte.js";

expose((App, initial, target, hydrates) => {
  const [state, update] = createSignal(initial);
  const app = (hydrates ? hydrate : mount)(App, { target, props: { s: liveState(state) } });
  return { update, unmount: () => unmount(app) };
}, Head);
