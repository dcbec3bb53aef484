import type { ProviderOptions, PushHeads } from "@masthead/core/adapter";
import { type Context, createContext, createElement, type ReactNode, useContext, useMemo } from "react";

/** On the server, each Head calls this context's value with its tags. */
export const HeadContext: Context<PushHeads | null> = /* @__PURE__ */ createContext<PushHeads | null>(null);

export const ProviderContext: Context<ProviderOptions> = /* @__PURE__ */ createContext<ProviderOptions>({});

/** Optional. Sends the Heads inside it to another document, or gives them a CSP nonce. */
export function HeadProvider(props: ProviderOptions & { children?: ReactNode }): ReactNode {
  const outer = useContext(ProviderContext);
  const { document = outer.document, nonce = outer.nonce, children } = props;
  const value = useMemo(() => ({ document, nonce }), [document, nonce]);
  return createElement(ProviderContext.Provider, { value }, children);
}
