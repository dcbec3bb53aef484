export { default } from "@solidjs/vite-plugin";
