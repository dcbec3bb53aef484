import { apps } from "#apps";
import { createLoader } from "./state.js";

/** Gives the tests `start`, `update`, `release` and `Head` in the page. */
export function expose(mount, Head) {
  let loader;
  const roots = {};
  const withExtras = (state) => ({
    ...state,
    load: loader.load,
    frame: document.querySelector("iframe")?.contentDocument,
  });

  Object.assign(window, {
    Head,
    start({ id, state, hydrate, held, root = "app" }) {
      loader ??= createLoader(held);
      roots[root] = mount(apps[id], withExtras(state), document.getElementById(root), hydrate);
    },
    update: (state, root = "app") => roots[root].update(withExtras(state)),
    unmount: (root) => roots[root].unmount(),
    release: (name) => loader.release(name),
  });
}
