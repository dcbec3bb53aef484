export type { HelmetClientState, HelmetTags } from "./client-state.ts";
export { Helmet, type HelmetProps } from "./helmet.ts";
export { HelmetProvider } from "./provider.ts";
export type { FilledContext, HelmetServerState } from "./server-state.ts";
