<script lang="ts">
import type { HeadProps } from "../props.ts";

const { head, onerror }: { head: HeadProps; onerror: (error: unknown) => void } = $props();
</script>

<svelte:boundary {onerror}>
  {@render head.children?.()}
  {#snippet pending()}<meta data-head-pending />{/snippet}
</svelte:boundary>
