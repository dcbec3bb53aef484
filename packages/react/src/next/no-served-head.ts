// What the browser gets in place of `served-head.ts`.
export const useServedHead = (): undefined => undefined;
export const Insert = (): null => null;
