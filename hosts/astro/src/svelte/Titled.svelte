<script>
import { Head, useScript } from "@masthead/svelte";

const { title, script } = $props();
useScript(() => ({ text: script }));
</script>

<Head><title>{title}</title></Head>
