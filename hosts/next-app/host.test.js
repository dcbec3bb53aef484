import { testHost } from "../harness/checks.js";
import { plainHead, postHead } from "../harness/expected.js";

testHost(import.meta.url, {
  packages: ["core", "react"],
  build: "next build",
  start: "next start -H $HOST",
  dev: "next dev -H $HOST",
  recipe: ["app/layout.jsx"],
  postFile: "app/post/[id]/page.jsx",
  streams: true,
  blockingPath: "/blocking",
  hasNonce: true,
  // The two limits that the manual states.
  served: {
    "/post/1": postHead().replace('lang="de"', 'lang="en"'),
    "/own": `${plainHead("Own")}<title>Site</title>`,
  },
});
