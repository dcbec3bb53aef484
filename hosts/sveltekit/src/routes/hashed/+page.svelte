<script lang="ts">
import { useHead } from "@masthead/svelte";

useHead({ script: [{ text: "window.listed = true" }, { text: "window.unlisted = true" }] });
</script>
