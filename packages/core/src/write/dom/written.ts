import type { Tag, TagFields } from "../../tags/tag.ts";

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

/** Whether the tag is a link that fires load and error events. */
export const isLoadingLink = ({ tag, attrs }: TagFields): boolean =>
  tag === "link" && /stylesheet|preload|prefetch/i.test(attrs.rel ?? "");

export const isExecutable = ({ tag, attrs }: TagFields): boolean =>
  tag === "script" && !("nomodule" in attrs) && /^$|module|javascript/i.test(attrs.type ?? "");

/** Whether a new element for the tag would run or load it again. */
export const runsOrLoads = (tag: TagFields): boolean => isExecutable(tag) || isLoadingLink(tag);
