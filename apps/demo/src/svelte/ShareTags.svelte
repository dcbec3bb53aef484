<script lang="ts">
import { coverOf } from "../blog/pages.ts";
import type { Post } from "../blog/posts.ts";

const { post }: { post: Post } = $props();
</script>

<meta property="og:image" content={coverOf(post)} />
{#each post.tags as tag (tag)}<meta property="article:tag" content={tag} />{/each}
