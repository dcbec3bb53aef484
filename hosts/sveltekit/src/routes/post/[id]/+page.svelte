<script lang="ts">
import { Head } from "@masthead/svelte";

const { params } = $props();
</script>

<Head htmlAttrs={{ lang: "de" }}>
  <title>Post {params.id}</title>
  <meta name="description" content="Post" />
  <link rel="canonical" href="https://site.test/post/{params.id}" />
</Head>
<h1>Post</h1>
