<script>
import { Head } from "@masthead/svelte";

const { params } = $props();
</script>

<Head htmlAttrs={{ lang: "de" }}>
  <title>Post {params.id}</title>
  <meta name="description" content="Post" />
</Head>
<h1>Post</h1>
