<script>
import { setContext } from "svelte";

const { value, children } = $props();
setContext("theme", value);
</script>

{@render children()}
