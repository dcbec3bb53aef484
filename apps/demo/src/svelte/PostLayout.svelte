<script lang="ts">
import { Head } from "@masthead/svelte";
import type { Snippet } from "svelte";
import type { Page } from "../blog/pages.ts";

const { page, children }: { page: Page; children: Snippet } = $props();
</script>

<section>
  <Head titleTemplate="%s | Notes | The Lookout" bodyAttrs={{ class: "reading" }}>
    <meta property="og:type" content="article" />
  </Head>
  {@render children()}
  <a class="back" href="{page.base}/">All posts</a>
</section>
