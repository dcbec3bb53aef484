// What production builds and servers get in place of `browser/hot-reload.ts`.
export const latestOf = <Type>(type: Type): Type => type;
export const useGeneration = (): number => 0;
