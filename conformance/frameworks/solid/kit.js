import * as solid from "solid-js";

export { For, Show, untrack } from "solid-js";
export { Portal } from "solid-web";
export { caught, fail, note } from "../state.js";

const { Suspense, Loading, ErrorBoundary, Errored, createResource } = { ...solid };
export const Wait = Suspense ?? Loading;
export const Catch = ErrorBoundary ?? Errored;

const Theme = solid.createContext("none");
export const Provide = Theme.Provider ?? Theme;
export const useTheme = () => solid.useContext(Theme);

export const useData = (s, name) => {
  const { load } = solid.untrack(() => ({ load: s.load }));
  return createResource ? createResource(() => load(name))[0] : solid.createMemo(() => load(name));
};

/** An effect of the app's own, which runs when `read()` changes. */
export function useWatch(read, effect) {
  if (createResource) solid.createEffect(() => void [read(), solid.untrack(effect)]);
  else solid.createEffect(read, () => void effect());
}
