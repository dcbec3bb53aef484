<script>
import { Head } from "@masthead/svelte";

const { children } = $props();
</script>

<Head titleTemplate="%s | Site" defaultTitle="Site"><meta name="description" content="Layout" /></Head>
<a href="/">Home</a> <a href="/post/1">Post</a> <a href="/about">About</a> <a href="/own">Own</a>
{@render children()}
