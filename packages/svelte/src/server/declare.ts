import {
  applyNonce,
  declare,
  type ProviderOptions,
  type PushHeads,
  pushTags,
  type Tag,
} from "@masthead/core/adapter";
import { readMarkup, type Token } from "@masthead/core/adapter/server";
import { getAllContexts, getContext } from "svelte";
import { render } from "svelte/server";
import { HeadProvider } from "../context.ts";
import type { InnerProps } from "../head.ts";
import { HeadContext, HOOK_ID, ProviderContext } from "../keys.ts";
import { withoutScopedClass } from "../scoped-class.ts";
import { pushHeadsOfRequest } from "./request.ts";

/** Returns the number of the marker to render the children in, if the renderer reads markers. */
export function declareHead(props: InnerProps, id: string): number | undefined {
  const { push_heads, nonce } = readContexts();
  const read = (markup: string): Tag[] =>
    applyNonce(props.readData?.() ?? declare(readMarkup(markup, tidy), props), nonce);
  if (push_heads?.mark) return push_heads.mark(read, id);

  // The provider is only there to render the snippet.
  const { body } = render(HeadProvider, { props: { children: props.children }, context: getAllContexts() });
  pushTags(push_heads, read(body), id);
}

export function declareHook(readData: () => Tag[]): void {
  const { push_heads, nonce } = readContexts();
  pushTags(push_heads, applyNonce(readData(), nonce), HOOK_ID);
}

const readContexts = (): { push_heads?: PushHeads; nonce?: string } => ({
  push_heads: getContext<PushHeads | undefined>(HeadContext) ?? pushHeadsOfRequest(),
  nonce: getContext<ProviderOptions | undefined>(ProviderContext)?.nonce,
});

/** Takes off the scoped class, and the handlers with which Svelte replays early events. */
function tidy(token: Token): void {
  const { attrs } = token;
  if (attrs.onload === "this.__e=event") delete attrs.onload;
  if (attrs.onerror === "this.__e=event") delete attrs.onerror;
  token.attrs = withoutScopedClass(attrs);
}
