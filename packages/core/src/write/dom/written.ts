import type { Tag } from "../../tags/tag.ts";

/** An element that stands for a winning tag. */
export interface Written {
  /** What was last declared for it. */
  tag: Tag;
  node: Element;
  /** It has been in the head. */
  isPlaced?: boolean;
  /** It is a stranger's exact copy, which is used as it is and stays when the Head leaves. */
  isBorrowed?: boolean;
  /** The browser would not take it. It is tried again when its declaration changes. */
  isRefused?: boolean;
  /** Unset until the element is watched. */
  isLoading?: boolean;
  /** The stylesheet that stays until this one has loaded. */
  replaces?: Element;
}
