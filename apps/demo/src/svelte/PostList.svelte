<script lang="ts">
import { Head } from "@masthead/svelte";
import { coverOf, formatDate, type Page } from "../blog/pages.ts";
import type { Post } from "../blog/posts.ts";

const { page, posts }: { page: Page; posts: Post[] } = $props();
</script>

<Head>
  <title>All posts ({posts.length})</title>
</Head>
<h1>Notes from the water</h1>
{#each posts as post (post.slug)}
  <a class="card" href="{page.base}/posts/{post.slug}">
    <img src={coverOf(post)} alt="" width="1200" height="630" />
    <div>
      <time>{formatDate(post.date)}</time>
      <h2>{post.title}</h2>
      <p>{post.summary}</p>
    </div>
  </a>
{/each}
