import { testHost } from "../harness/checks.js";

testHost(import.meta.url, {
  packages: ["core", "react"],
  build: "primate build",
  start: "node build/server.js",
  dev: "primate",
  recipe: ["config/masthead.js"],
  postFile: "views/Post.jsx",
  hasNoServerRenderInDev: true,
  reloadsOnEdit: true,
});
