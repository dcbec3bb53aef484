import { AsyncLocalStorage } from "node:async_hooks";
import { asGuest, createCollector, outlineDocument, runInRequest } from "@masthead/core/adapter/server";
import { createTemplate } from "@masthead/core/server";

interface HandleInput<Event> {
  event: Event;
  resolve(
    event: Event,
    options: { transformPageChunk(chunk: { html: string; done: boolean }): string },
  ): Response | Promise<Response>;
}

/** SvelteKit's `handle` hook. It puts the Heads' tags into each page that is rendered or prerendered. */
export function handle<Event>({ event, resolve }: HandleInput<Event>): Response | Promise<Response> {
  const collector = createCollector({ idsAreComments: true });
  let page = "";

  function transformPageChunk({ html, done }: { html: string; done: boolean }): string {
    page += html;
    if (!done) return "";
    const { document, title } = setSvelteHeadApart(page);
    const { body, ...parts } = collector.finish(document, title);
    return createTemplate(body).render(parts);
  }
  return runInRequest(AsyncLocalStorage, collector.push_heads, () => resolve(event, { transformPageChunk }));
}

// What `<svelte:head>` wrote stands between a comment with a hash and an empty one. Its title comes behind that.
const SVELTE_HEAD = /(<!--[a-z0-9]{4,8}-->.*<!---->)(<title>[^<]*<\/title>)?/s;

/** Svelte hydrates its own tags, so they are left alone. Its title has to compete. */
function setSvelteHeadApart(page: string): { document: string; title?: string } {
  const found = SVELTE_HEAD.exec(page.slice(0, outlineDocument(page).headEnd));
  if (!found) return { document: page };
  const [whole, tags = "", title] = found;
  return {
    document: page.slice(0, found.index) + asGuest(tags) + page.slice(found.index + whole.length),
    title,
  };
}
