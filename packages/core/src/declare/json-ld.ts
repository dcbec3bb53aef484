import { expectSmallEnough } from "../validate/limits.ts";

/** JSON that is safe inside a script element, whichever framework writes it. */
export const toSafeJson = (data: unknown): string => JSON.stringify(data).replaceAll("<", "\\u003c");

/** The same for a user's data, which may be missing or past the limits. */
export function toJsonText(data: unknown, where = "JSON data"): string {
  if (data == null || data === false) return "";
  expectSmallEnough(data, where);
  return toSafeJson(data);
}

export const JSON_LD = "application/ld+json";

export interface JsonLdProps {
  /** Any JSON value, such as a schema-dts type. `false`, `null` and `undefined` declare nothing. */
  data: object | false | null | undefined;
  /** Lets a later Head replace this block. Without it, blocks add up. */
  id?: string;
}
