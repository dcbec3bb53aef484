// What the Vite plugin and the command share with the injector.
export { isAssetPath } from "./http/request.ts";
export { parseJson } from "./json.ts";
export { LimitError, readLimited } from "./limits.ts";
export { FALLBACK_FILE, toPageFile } from "./page-file.ts";
export { toPageHead } from "./page-head.ts";
export { robotsText, underBase } from "./sitemap/files.ts";
export { withTimeout } from "./timeout.ts";
