<script lang="ts">
import { Head, useScript } from "@masthead/svelte";

const { data } = $props();
useScript({ text: "window.runs = (window.runs ?? 0) + 1", "data-head-position": "body-end" });
</script>

<Head><title>{data.title}</title></Head>
