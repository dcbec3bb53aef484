// What production builds and servers get in place of `browser/hot-reload.ts`.
export const wrappers = /* @__PURE__ */ new WeakMap<object, unknown>();
export const latestOf = <Type>(type: Type): Type => type;
export function useRefreshes(): void {}
