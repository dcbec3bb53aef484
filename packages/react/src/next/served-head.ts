import type { PushHeads } from "@masthead/core";
import { collectInRunOrder } from "@masthead/core/adapter/server";
import { useServerInsertedHTML } from "next/navigation.js";
import { useState } from "react";
import { rawMarkup } from "./raw-markup.ts";

export function useServedHead(): PushHeads | null {
  const [request] = useState(() => ({ ...collectInRunOrder(), isWritten: false }));
  // Next asks again for each later chunk, which would land in the body. Those Heads count once they hydrate.
  useServerInsertedHTML(() => {
    if (request.isWritten) return null;
    request.isWritten = true;
    return rawMarkup(request.render().head);
  });
  return request.push_heads;
}
