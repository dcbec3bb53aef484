// A host that renders for us lets no context be set, so `push_heads` can also travel with the request.
import type { PushHeads } from "./push-heads.ts";

/** What is needed of AsyncLocalStorage. Only the entries that start a scope import that. */
export interface RequestStorage {
  getStore(): PushHeads | undefined;
  run<Result>(push_heads: PushHeads, work: () => Result): Result;
}

// On the global object, since a host may load one copy of Masthead for its hooks and another for its pages.
const STORAGE: unique symbol = /* @__PURE__ */ Symbol.for("masthead.request");
const shared = globalThis as { [STORAGE]?: RequestStorage };

export const pushHeadsOfRequest = (): PushHeads | undefined => shared[STORAGE]?.getStore();

/** Every Head that renders during `work`, however late, finds `push_heads`. */
export function runInRequest<Result>(
  Storage: new () => RequestStorage,
  push_heads: PushHeads,
  work: () => Result,
): Result {
  shared[STORAGE] ??= new Storage();
  return shared[STORAGE].run(push_heads, work);
}
