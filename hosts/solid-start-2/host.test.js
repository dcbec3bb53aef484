import { testHost } from "../harness/checks.js";

testHost(import.meta.url, {
  packages: ["core", "solid", "inject", "vite"],
  build: "vite build",
  start: "node server.js",
  dev: "vite --host $HOST --port $PORT",
  recipe: ["vite.config.js", "src/entry-server.jsx"],
  postFile: "src/routes/post/[id].jsx",
  streams: true,
  hasNonce: true,
});
