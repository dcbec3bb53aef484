export { canUseDOM, Helmet, Helmet as default } from "./helmet.ts";
export { HelmetData, HelmetProvider } from "./provider.ts";
export type * from "./types.ts";
