import { plainHead } from "./expected.js";

/** What the apps of SolidStart 1 and 2 share. */
export const SOLID_START = {
  layers: ["solid-start-pages"],
  packages: ["core", "solid", "inject", "vite"],
  recipe: "SolidStart",
  edits: {
    "src/entry-server.tsx": [
      ["", 'import { renderOptions } from "./render-options";'],
      ["/> )));", "/>), renderOptions));"],
    ],
  },
  check: "tsc",
  postFile: "src/routes/post/[id].tsx",
  streams: true,
  hasNonce: true,
  // The starter's layout has a title.
  heads: { "/": plainHead("SolidStart - Basic") },
  // SolidStart streams to crawlers too.
  crawlerGets: "Loading | Site",
};
