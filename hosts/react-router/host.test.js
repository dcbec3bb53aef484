import { testHost } from "../harness/checks.js";

testHost(import.meta.url, {
  packages: ["core", "react"],
  build: "react-router build",
  start: "NODE_ENV=production node server.js",
  dev: "vite --host $HOST --port $PORT",
  recipe: ["app/entry.server.jsx"],
  postFile: "app/routes/post.jsx",
  streams: true,
  hasNonce: true,
});
