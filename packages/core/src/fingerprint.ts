import type { Tag } from "./tag.ts";

/** Equal for exact copies. The nonce is left out because browsers hide it. */
export function fingerprint(tag: Tag): string {
  if (tag.fingerprint) return tag.fingerprint;
  // HTML cannot hold a NUL, so it is a safe separator.
  let print = `<${tag.tag}\0${tag.text}`;
  for (const name of Object.keys(tag.attrs).sort())
    if (name !== "nonce") print += `\0${name}=${tag.attrs[name]}`;
  return (tag.fingerprint = print);
}
