/** JSON that is safe inside a script element, whichever framework writes it. */
export const toJsonText = (data: unknown): string =>
  data == null || data === false ? "" : JSON.stringify(data).replaceAll("<", "\\u003c");

export const JSON_LD = "application/ld+json";

export interface JsonLdProps {
  /** Any JSON value, such as a schema-dts type. `false`, `null` and `undefined` declare nothing. */
  data: object | false | null | undefined;
  /** Lets a later Head replace this block. Without it, blocks add up. */
  id?: string;
}
