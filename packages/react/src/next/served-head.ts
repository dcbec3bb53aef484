import type { PushHeads } from "@masthead/core";
import { collectInRunOrder } from "@masthead/core/adapter/server";
import { ServerInsertedHTMLContext, useServerInsertedHTML } from "next/navigation.js";
import { useContext, useId, useState } from "react";
import { rawMarkup } from "./raw-markup.ts";

export interface ServedHead {
  push_heads: PushHeads;
  render(): { head: string };
}

export const useServedHead = (): ServedHead | undefined => useState(collectInRunOrder)[0];

/** For each of Next's lists of inserted HTML: the render of each provider that has yet to be written. */
const unwritten = new WeakMap<object, Map<string, ServedHead | undefined>>();

/**
 * Hands the head to Next. It is a component of its own, beside the app, because React does not render that again when
 * it resumes a prerendered shell. What it gave Next then would land in the body.
 */
export function Insert({ served }: { served: ServedHead | undefined }): null {
  const list = useContext(ServerInsertedHTMLContext) ?? {};
  const id = useId();
  // With `cacheComponents`, Next renders a page twice against one list, and keeps the second.
  const renders = unwritten.get(list) ?? new Map<string, ServedHead | undefined>();
  unwritten.set(list, renders.set(id, served));

  // Next asks again for each later chunk, which would land in the body too. Those Heads count once they hydrate.
  useServerInsertedHTML(() => {
    const head = renders.get(id)?.render().head;
    renders.delete(id);
    return rawMarkup(head ?? "");
  });
  return null;
}
