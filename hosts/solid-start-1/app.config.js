import masthead from "@masthead/vite";
import { defineConfig } from "@solidjs/start/config";

export default defineConfig({ vite: { plugins: [masthead()] } });
