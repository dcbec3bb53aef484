<script lang="ts">
import { Head } from "@masthead/svelte";
import { page } from "$app/state";
</script>

<Head><title>{page.status === 404 ? "Not found" : "Failed"}</title></Head>
