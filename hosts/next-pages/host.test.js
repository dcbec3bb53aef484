import { testHost } from "../harness/checks.js";

testHost(import.meta.url, {
  packages: ["core", "react"],
  build: "next build",
  start: "next start -H $HOST",
  dev: "next dev -H $HOST",
  recipe: ["pages/_document.jsx"],
  postFile: "pages/post/[id].jsx",
  hasNonce: true,
  rewritesTitleOn: "/post/1",
});
