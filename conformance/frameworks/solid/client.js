import { Head } from "@masthead/solid";
import { createComponent, createSignal } from "solid-js";
import { hydrate, render } from "solid-web";
import { expose } from "../driver.js";
import { liveState } from "../state.js";

expose((App, initial, target, hydrates) => {
  const [state, update] = createSignal(initial);
  const unmount = (hydrates ? hydrate : render)(() => createComponent(App, { s: liveState(state) }), target);
  return { update: (next) => void update(next), unmount };
}, Head);
