import { findHeadComments } from "@masthead/core/adapter";

let comments: Map<string, Comment[]> | undefined;

function take(id: string): Comment | undefined {
  const found = comments?.get(id) ?? [];
  const index = found.findIndex(({ data, isConnected }) => isConnected && data.startsWith("^"));
  return index < 0 ? undefined : found.splice(index, 1)[0];
}

/** The comment that the server left where the Head with this id stands. */
export function claimServedComment(id: string): Comment | undefined {
  const known = take(id);
  if (known) return known;
  // One walk serves every Head that has arrived so far.
  comments = findHeadComments(document);
  return take(id);
}
