<script lang="ts">
import type { AppProps } from "../blog/pages.ts";
import ForecastPage from "./ForecastPage.svelte";
import Missing from "./Missing.svelte";
import PostLayout from "./PostLayout.svelte";
import PostList from "./PostList.svelte";
import PostPage from "./PostPage.svelte";
import RootLayout from "./RootLayout.svelte";

const { page, loadForecast }: AppProps = $props();
</script>

<RootLayout {page}>
  {#if page.kind === "list"}
    <PostList {page} posts={page.posts} />
  {:else if page.kind === "post"}
    <PostLayout {page}><PostPage post={page.post} /></PostLayout>
  {:else if page.kind === "about"}
    <article>
      <h1>About</h1>
      <p>This page has no Head of its own, so it shows the tags of the layout around it.</p>
    </article>
  {:else if page.kind === "forecast"}
    <ForecastPage {loadForecast} />
  {:else}
    <Missing />
  {/if}
</RootLayout>
