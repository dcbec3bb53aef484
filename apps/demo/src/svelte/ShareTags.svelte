<script lang="ts">
import { coverOf, type Page } from "../blog/pages.ts";
import type { Post } from "../blog/posts.ts";

const { page, post }: { page: Page; post: Post } = $props();
</script>

<meta property="og:title" content={post.title} />
<meta property="og:description" content={post.summary} />
<meta property="og:image" content={page.origin + coverOf(post)} />
{#each post.tags as tag (tag)}<meta property="article:tag" content={tag} />{/each}
