export { Post as default } from "../parts.tsx";
