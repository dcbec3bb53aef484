/** @jsxImportSource solid-js */
import { createSignal } from "solid-js";
import { hydrate } from "solid-js/web";
import type { Mount } from "../browser/mount.ts";
import { App } from "./App.tsx";

export const mount: Mount = (target, props) => {
  const [page, setPage] = createSignal(props.page);
  hydrate(() => <App page={page()} loadForecast={props.loadForecast} />, target);
  return setPage;
};
