/** A function or an object that is passed again may give something new, so only fresh literals can be equal. */
export function saysTheSame(a: unknown, b: unknown): boolean {
  if (typeof a !== "object" || typeof b !== "object" || !a || !b) return a === b && typeof a !== "function";
  if ("$$typeof" in a) {
    const [before, after] = [a, b] as { type?: unknown; props?: unknown }[];
    return (
      typeof before?.type === "string" &&
      before.type === after?.type &&
      saysTheSame(before.props, after.props)
    );
  }
  if (a === b || a.constructor !== b.constructor) return false;
  if (Array.isArray(a))
    return (
      a.length === (b as unknown[]).length && a.every((item, at) => saysTheSame(item, (b as unknown[])[at]))
    );
  if (a.constructor !== Object) return false;

  const [before, after] = [a, b] as Record<string, unknown>[] as [
    Record<string, unknown>,
    Record<string, unknown>,
  ];
  for (const key in before) if (!saysTheSame(before[key], after[key])) return false;
  for (const key in after) if (!(key in before)) return false;
  return true;
}
