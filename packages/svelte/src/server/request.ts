import type { PushHeads } from "@masthead/core/adapter";

interface RequestStorage {
  getStore(): PushHeads | undefined;
}

/** SvelteKit lets a hook set no context, so `kit.ts` keeps `push_heads` with the request, in a storage it puts here. */
export const host = globalThis as { [STORAGE]?: RequestStorage };

export const STORAGE: unique symbol = Symbol.for("masthead.request");

export const pushHeadsOfRequest = (): PushHeads | undefined => host[STORAGE]?.getStore();
