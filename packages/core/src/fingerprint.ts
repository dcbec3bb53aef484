import type { Tag } from "./tag.ts";

/** Equal for exact copies. The nonce is left out because browsers hide it. */
export const fingerprint = (tag: Tag): string =>
  (tag.fingerprint ??= JSON.stringify([
    tag.tag,
    tag.text,
    Object.keys(tag.attrs)
      .sort()
      .flatMap((name) => (name === "nonce" ? [] : [name, tag.attrs[name]])),
  ]));
