import { is, type PushHeads, type SubHead } from "@masthead/core";
import { createElement, type ReactNode, useContext } from "react";
import { HeadContext } from "../context.ts";
import { createServerState, type FilledContext } from "./server-state.ts";

/** On the server, fills `context.helmet`. With no `context`, the Heads go to the render helper around it. */
export function HelmetProvider({
  context,
  children,
}: {
  context?: Partial<FilledContext>;
  children?: ReactNode;
}): ReactNode {
  const outer = useContext(HeadContext);
  if (is.client || (outer && !context)) return children;

  const heads: SubHead[] = [];
  const push_heads: PushHeads = (sub_heads) => heads.push(...sub_heads);
  if (context) context.helmet = createServerState(heads);
  return createElement(HeadContext.Provider, { value: push_heads }, children);
}
