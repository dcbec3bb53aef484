// What a server component gets. The components become references to the client's, and hooks do not exist there.
export { is } from "@masthead/core";
export { Head, HeadProvider, Seo } from "./client-components.ts";
export { JsonLd } from "./json-ld.ts";
export { toElements } from "./to-elements.ts";
