// A server tag's `data-head-id` names its owner, which tells the browser how long to keep it:
//   "s1"   until the Head with that id hydrates, or the comment it left in the body is gone
//   "~s1"  until that Head hydrates; it left no comment
//   "~"    until any Head declares the same identity
// None of them outlives the URL that it came with.

export const ID_ATTRIBUTE = "data-head-id";

export const UNMARKED = "~";

/** Starts a comment that holds a `TagRecord` in base64. */
export const RECORD_PREFIX = "masthead:";

/** A pair of these comments encloses tags that a framework manages. They are never shadowed. */
export const GUEST_COMMENT = "masthead-guest";

/** What the browser cannot learn from an element. With no owner, it is a default of the template. */
export type TagRecord = [tag: string, attrs: Record<string, string>, text: string, owner?: string];
