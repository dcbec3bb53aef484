export { handle } from "@masthead/svelte/kit";
