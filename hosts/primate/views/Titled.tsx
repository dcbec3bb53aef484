export { Titled as default } from "../parts.tsx";
