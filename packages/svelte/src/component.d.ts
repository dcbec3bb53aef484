// The type behind each "#Component" import. The module that exports it gives it its real props.
import type { Component } from "svelte";

declare const component: Component<object>;
export default component;
