import type { ScriptHandle } from "@masthead/core";
import { createScriptUser, type ProviderOptions, type ScriptRequest } from "@masthead/core/adapter";
import { getContext, onDestroy, untrack } from "svelte";
import { ProviderContext } from "../keys.ts";

export function followScript(read: () => ScriptRequest): ScriptHandle {
  const provided = getContext<ProviderOptions | undefined>(ProviderContext);
  let status = $state(untrack(read).firstStatus);
  const { load, onLoaded, update, leave } = createScriptUser((next) => (status = next));
  $effect(() => {
    const [request, options] = [read(), { ...provided }];
    untrack(() => update(request, options));
  });
  onDestroy(leave);
  return {
    get status() {
      return status;
    },
    load,
    onLoaded,
  };
}
