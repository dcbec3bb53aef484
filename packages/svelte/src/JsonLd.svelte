<script lang="ts">
import { is } from "@masthead/core";
import { type AnyJsonLdProps, jsonLdScript, serializeAttrs } from "@masthead/core/adapter";

const props: AnyJsonLdProps = $props();
const { attrs, text } = $derived(jsonLdScript(props));
const TAG = "script";
</script>

<!-- The server would escape an element's text, and in the browser Trusted Types refuses raw HTML. -->
{#if is.server}
  {@html `<${TAG}${serializeAttrs(attrs)}>${text}</${TAG}>`}
{:else}
  <svelte:element this={TAG} {...attrs}>{text}</svelte:element>
{/if}
