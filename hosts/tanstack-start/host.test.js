import { testHost } from "../harness/checks.js";

testHost(import.meta.url, {
  packages: ["core", "react"],
  build: "vite build",
  start: "vite preview --host $HOST --port $PORT",
  dev: "vite --host $HOST --port $PORT",
  recipe: ["src/server.js"],
  postFile: "src/routes/post.$id.jsx",
  streams: true,
  hasNonce: true,
});
