import { AsyncLocalStorage } from "node:async_hooks";
import type { PushHeads } from "@masthead/core/adapter";
import { asGuest, createCollector, outlineDocument } from "@masthead/core/adapter/server";
import { createTemplate } from "@masthead/core/server";
import { host, STORAGE } from "./server/request.ts";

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
  const storage = (host[STORAGE] ??= new AsyncLocalStorage()) as AsyncLocalStorage<PushHeads>;
  let page = "";

  function transformPageChunk({ html, done }: { html: string; done: boolean }): string {
    page += html;
    if (!done) return "";
    const { body: document, ...parts } = collector.finish(page);
    return createTemplate(protectSvelteHead(document)).render(parts);
  }
  return storage.run(collector.push_heads, () => resolve(event, { transformPageChunk }));
}

/** Svelte hydrates what `<svelte:head>` wrote, between a comment with a hash and an empty one. */
function protectSvelteHead(document: string): string {
  const head = document.slice(0, outlineDocument(document).headEnd);
  return head.replace(/<!--[a-z0-9]{4,8}-->.*<!---->/s, asGuest) + document.slice(head.length);
}
