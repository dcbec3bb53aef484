import { type Forecast, once, type Page } from "../blog/pages.ts";
import { showHeadPanel } from "./head-panel.ts";
import { startLiveview } from "./liveview.ts";

async function fetchJson<Data>(url: string, signal?: AbortSignal): Promise<Data> {
  const response = await fetch(url, { signal });
  if (!response.ok) throw new Error(`${url} answered ${response.status}`);
  return response.json();
}

const page: Page = JSON.parse(document.getElementById("page")?.textContent ?? "");
const { mount } = await (page.base === "/react"
  ? import("../react/mount.tsx")
  : page.base === "/solid"
    ? import("../solid/mount.tsx")
    : import("../svelte/mount.svelte.ts"));

const loadForecast = once(() => fetchJson<Forecast>("/forecast.json"));
startLiveview({
  base: page.base,
  load: (url, signal) => fetchJson<Page>(`/api/page?path=${encodeURIComponent(url.pathname)}`, signal),
  show: mount(document.getElementById("app") as HTMLElement, { page, loadForecast }),
});
showHeadPanel();
