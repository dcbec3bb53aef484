<script lang="ts">
import { is } from "@masthead/core";
import { JSON_LD, type JsonLdProps, serializeAttrs, toAttrs, toJsonText } from "@masthead/core/adapter";

const { data, id }: JsonLdProps = $props();
const TAG = "script";
</script>

<!-- The server would escape an element's text, and in the browser Trusted Types refuses raw HTML. -->
{#if is.server}
  {@html `<${TAG}${serializeAttrs(toAttrs(TAG, { type: JSON_LD, id }))}>${toJsonText(data)}</${TAG}>`}
{:else}
  <svelte:element this={TAG} type={JSON_LD} {id}>{toJsonText(data)}</svelte:element>
{/if}
