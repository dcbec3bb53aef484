<script lang="ts">
import { Head, useScript } from "@masthead/svelte";

const { title, script }: { title: string; script?: string } = $props();
useScript(() => ({ text: script }));
</script>

<Head><title>{title}</title></Head>
