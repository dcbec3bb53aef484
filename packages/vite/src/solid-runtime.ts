import type { Plugin } from "vite";

const ABSENT = "\0masthead:absent";

/**
 * `@masthead/solid/server` imports the web runtime of Solid 1 or 2, whichever the app has. Vite refuses to
 * resolve `solid-js/web` under Solid 2, though that import never runs, so it gets an empty module.
 */
export function solidRuntime(): Plugin {
  return {
    name: "masthead:solid-runtime",
    enforce: "pre",
    resolveId: {
      filter: { id: /^solid-js\/web$/ },
      async handler(id, importer, options) {
        if (id !== "solid-js/web" || !importer?.includes("/solid/dist/server/web.js")) return;
        return this.resolve(id, importer, options).catch(() => ABSENT);
      },
    },
    load: { filter: { id: /masthead:absent$/ }, handler: (id) => (id === ABSENT ? "export {};" : undefined) },
  };
}
