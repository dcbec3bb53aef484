<script lang="ts">
import { Head } from "@masthead/svelte";
import { onMount } from "svelte";

onMount(() => void document.body.toggleAttribute("data-hydrated", true));
</script>

<Head titleTemplate="%s | Site" defaultTitle="Site"><meta name="description" content="Layout" /></Head>
<nav id="links"><a href="/">Home</a> <a href="/post/1">Post</a> <a href="/about">About</a> <a href="/own">Own</a></nav>
