import { getContext } from "svelte";

export { caught, fail, note } from "../state.js";
export { default as Portal } from "./Portal.svelte";
export { default as Provide } from "./Provide.svelte";
export { useWatch } from "./signal.svelte.js";

export const useTheme = () => getContext("theme") ?? "none";
