"use client";

import { createElement, type ReactNode } from "react";
import { useServedHead } from "#served-head";
import { HeadContext, HeadProvider } from "../context.ts";

/** For Next's App Router, around the root layout's content. It puts the Heads' tags into the served HTML. */
export function NextHeadProvider(props: { nonce?: string; children?: ReactNode }): ReactNode {
  return createElement(HeadContext.Provider, { value: useServedHead() }, createElement(HeadProvider, props));
}
