const unclaimed = /* @__PURE__ */ new Map<string, Comment>();

/** The comment that the server left where the Head with this id stands. */
export function claimServedComment(id: string): Comment | undefined {
  const text = `^${id}`;
  // One walk serves every Head that has arrived so far.
  if (!unclaimed.get(text)?.isConnected) {
    unclaimed.clear();
    const comments = document.createTreeWalker(document, NodeFilter.SHOW_COMMENT);
    while (comments.nextNode()) {
      const comment = comments.currentNode as Comment;
      if (comment.data.startsWith("^")) unclaimed.set(comment.data, comment);
    }
  }
  const comment = unclaimed.get(text);
  unclaimed.delete(text);
  return comment;
}
