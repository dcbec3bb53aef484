import type { Attrs } from "@masthead/core/adapter";

/** Takes off the class that Svelte adds to scope a component's styles. */
export function withoutScopedClass(attrs: Attrs): Attrs {
  if (!attrs.class?.includes("svelte-")) return attrs;
  const { class: scoped, ...rest } = attrs;
  const own = scoped.replace(/(^| )svelte-[a-z0-9]+$/, "");
  return own ? { ...attrs, class: own } : rest;
}
