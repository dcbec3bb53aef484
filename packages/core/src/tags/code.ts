import { isCopy } from "./fingerprint.ts";
import type { TagFields } from "./tag.ts";

/** Whether the tag is a link that fires load and error events. */
export const isLoadingLink = ({ tag, attrs }: TagFields): boolean =>
  tag === "link" && /stylesheet|preload|prefetch/i.test(attrs.rel ?? "");

export const isExecutable = ({ tag, attrs }: TagFields): boolean =>
  tag === "script" && !("nomodule" in attrs) && /^$|module|javascript/i.test(attrs.type ?? "");

/** Whether a new element for the tag would run or load it again. */
export const runsOrLoads = (tag: TagFields): boolean => isExecutable(tag) || isLoadingLink(tag);

/** Whether the page's own tag makes a Head's needless: it is an exact copy, or the same script, which has run. */
export const standsFor = (own: TagFields, tag: TagFields): boolean =>
  isCopy(own, tag) || (own.key === tag.key && isExecutable(own) && !!(own.attrs.src || own.text));
