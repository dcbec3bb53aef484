<script lang="ts">
import { Head } from "@masthead/svelte";
</script>

<svelte:head><meta name="rating" content="general" /></svelte:head>
<Head><title>About</title></Head>
<h1>About</h1>
