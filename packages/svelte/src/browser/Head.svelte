<script lang="ts">
import type { InnerProps } from "../props.ts";
import { declareHead } from "./mount.svelte.ts";

const props: InnerProps = $props();
const id = $props.id();
// svelte-ignore state_referenced_locally
const place = declareHead(props, id);
</script>

<!-- The server's Head has the same block, so that hydration finds the comments it expects. -->
{#key id}{@render place()}{/key}
