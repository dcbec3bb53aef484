// What the browser gets in place of `served-head.ts`.
export const useServedHead = (): null => null;
