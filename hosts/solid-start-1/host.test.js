import { testHost } from "../harness/checks.js";

testHost(import.meta.url, {
  packages: ["core", "solid", "inject", "vite"],
  build: "vinxi build",
  start: "node .output/server/index.mjs",
  dev: "vinxi dev --port $PORT",
  recipe: ["app.config.js", "src/entry-server.jsx"],
  postFile: "src/routes/post/[id].jsx",
  streams: true,
  hasNonce: true,
});
