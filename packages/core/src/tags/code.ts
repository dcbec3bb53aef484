// What HTML does with scripts and with links that load.
import { isCopy } from "./fingerprint.ts";
import { lazyAddressOf } from "./identity.ts";
import type { TagFields } from "./tag.ts";

/** Whether the tag is a link that fires load and error events. */
export const isLoadingLink = ({ tag, attrs }: TagFields): boolean =>
  tag === "link" && /stylesheet|preload|prefetch/i.test(attrs.rel ?? "");

export const isExecutable = ({ tag, attrs }: TagFields): boolean =>
  tag === "script" &&
  !("nomodule" in attrs) &&
  /^(|module|\w+\/(x-)?(java|ecma)script)$/i.test(attrs.type ?? "");

/** Whether a new element for the tag would run or load it again. */
export const runsOrLoads = (tag: TagFields): boolean => isExecutable(tag) || isLoadingLink(tag);

/** What the browser fetches for the tag. */
export const requestOf = (tag: TagFields): string | undefined =>
  runsOrLoads(tag) ? (tag.attrs.src ?? tag.attrs.href) : undefined;

export const isSheet = ({ tag, attrs }: TagFields): boolean =>
  tag === "style" || /^stylesheet$/i.test(attrs.rel ?? "");

/** Whether the browser loads the stylesheet, and says when it has. */
export const isActiveSheet = (tag: TagFields): boolean =>
  isSheet(tag) && !("disabled" in tag.attrs) && /css/i.test(tag.attrs.type ?? "css");

export const isModuleScript = ({ attrs }: TagFields): boolean => /^module$/i.test(attrs.type ?? "");

/** When a script runs in a plain page. A blocking one runs as the parser meets it. */
export function timingOf(tag: TagFields): "blocking" | "deferred" | "async" {
  const { attrs } = tag;
  const isModule = isModuleScript(tag);
  if (!attrs.src && !isModule) return "blocking";
  if ("async" in attrs) return "async";
  return isModule || "defer" in attrs ? "deferred" : "blocking";
}

/**
 * Some tags are written switched off: a script that a consent manager replaces with a live one, or a stylesheet whose
 * `onload` changes its `media` or its `rel`. Their elements soon say something else, and are known by their source.
 */
export const isSwitchedOff = (tag: TagFields): boolean =>
  tag.tag === "script"
    ? !isExecutable(tag) || !(tag.attrs.src || tag.text)
    : tag.tag === "link" && ("onload" in tag.attrs || !(tag.attrs.href || tag.attrs.imagesrcset));

export const haveOneSource = (a: TagFields, b: TagFields): boolean =>
  a.tag === b.tag && sourceOf(a) === sourceOf(b);

const sourceOf = ({ attrs, text }: TagFields): string =>
  attrs.src || attrs.href || lazyAddressOf(attrs) || text;

/** Whether the page's own tag makes a Head's needless: it is an exact copy, or the same script, which has run. */
export const standsFor = (own: TagFields, tag: TagFields): boolean =>
  isCopy(own, tag) || (own.key === tag.key && isExecutable(own) && !!(own.attrs.src || own.text));
