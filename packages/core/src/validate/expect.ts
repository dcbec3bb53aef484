import type { Props } from "./attributes.ts";

export const isRecord = (value: unknown): value is Props =>
  typeof value === "object" && value !== null && !Array.isArray(value) && !("then" in value);

export const unwrap = <Value>(value: Value | (() => Value)): Value =>
  typeof value === "function" ? (value as () => Value)() : value;

/** Throws an error that names the key, unless `isRight`. */
export function expectShape(
  isRight: boolean,
  key: string,
  expected: string,
  found: unknown,
): asserts isRight {
  if (!isRight) throw new TypeError(`${key} must be ${expected}, found ${describe(found)}`);
}

export function expectKeys(value: Props, known: readonly string[], where: string): void {
  const unknown = Object.keys(value).find((key) => !known.includes(key));
  if (unknown !== undefined) {
    throw new TypeError(`Unknown key "${unknown}" in ${where}. The keys are ${known.join(", ")}`);
  }
}

/** `null`, `undefined` and booleans are no text. */
export function toText(value: unknown, key: string): string {
  if (value == null || typeof value === "boolean") return "";
  expectShape(typeof value === "string" || typeof value === "number", key, "a string or a number", value);
  return `${value}`;
}

function describe(value: unknown): string {
  if (Array.isArray(value)) return "an array";
  if (value instanceof Promise) return "a promise";
  if (typeof value === "function") return "a function";
  return isRecord(value)
    ? "an object"
    : typeof value === "string"
      ? JSON.stringify(value.slice(0, 60))
      : String(value);
}
