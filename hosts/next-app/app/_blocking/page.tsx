// The slow page with no loading.tsx beside it. `cacheComponents` forbids that, so the test renames the folder later.
export { default } from "../slow/page";
