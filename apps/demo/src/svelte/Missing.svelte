<script lang="ts">
import { Head } from "@masthead/svelte";
</script>

<article>
  <Head>
    <title>Not found</title>
    <meta name="robots" content="noindex" />
    <link rel="canonical" data-head-remove />
  </Head>
  <h1>Not found</h1>
  <p>There is nothing at this position.</p>
</article>
