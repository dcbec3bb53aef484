import node from "@astrojs/node";
import react from "@astrojs/react";
import solid from "@astrojs/solid-js";
import svelte from "@astrojs/svelte";
import masthead from "@masthead/vite";
import { defineConfig } from "astro/config";

export default defineConfig({
  output: "server",
  adapter: node({ mode: "standalone" }),
  integrations: [react({ include: ["**/src/react/*"] }), solid({ include: ["**/src/solid/*"] }), svelte()],
  vite: { plugins: [masthead()] },
  devToolbar: { enabled: false },
});
