// The slow page, with no loading.jsx beside it.
export { default } from "../slow/page.jsx";
