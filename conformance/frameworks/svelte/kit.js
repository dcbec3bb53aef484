import { getContext } from "svelte";

export { caught, fail, note } from "../state.js";
export { default as Provide } from "./Provide.svelte";

export const useTheme = () => getContext("theme") ?? "none";
