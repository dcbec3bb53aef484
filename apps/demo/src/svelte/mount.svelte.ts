import { hydrate, settled } from "svelte";
import type { Mount } from "../browser/mount.ts";
import App from "./App.svelte";

export const mount: Mount = (target, initial) => {
  const props = $state(initial);
  hydrate(App, { target, props });
  return (page) => {
    props.page = page;
    return settled();
  };
};
