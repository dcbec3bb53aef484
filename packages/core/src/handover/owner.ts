// A server tag's `data-head-id` names its owner, which tells the browser how long to keep it:
//   "s1"   until the Head with that id hydrates, or the comment it left in the body is gone
//   "~s1"  until that Head hydrates, or the app leaves the page; it left no comment
//   "~"    until any Head declares the same identity, or the app leaves the page
import type { TagFields } from "../tags/tag.ts";

export const ID_ATTRIBUTE = "data-head-id";

export const UNMARKED = "~";

/** Frameworks drop a noscript's elements in the browser, so its Head cannot claim it there. */
export const ownerOf = ({ tag, owner }: TagFields): string =>
  owner && tag !== "noscript" ? owner : UNMARKED;
