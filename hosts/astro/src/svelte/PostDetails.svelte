<script lang="ts">
import { Head, useLink, useMeta } from "@masthead/svelte";

const { id }: { id?: string } = $props();
useLink(() => ({ rel: "canonical", href: `https://site.test/post/${id}` }));
useMeta({ name: "rating", content: "general" });
</script>

<Head><meta name="description" content="Post" /></Head>
