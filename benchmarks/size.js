import { bundle } from "./bundle.js";

const IMPORTS = [
  ["Head", "@masthead/react"],
  ["Head", "@masthead/solid"],
  ["Head", "@masthead/svelte"],
  ["Helmet, HelmetProvider", "@dr.pogodin/react-helmet"],
  ['Head } from "@unhead/react"; export { createHead, UnheadProvider', "@unhead/react/client"],
  ["Helmet, HelmetProvider", "react-helmet-async"],
  ["useHead, useLink", "hoofd"],
  ["MetaProvider, Title, Meta, Link", "@solidjs/meta"],
];

console.log("\nBrowser bytes, minified and gzipped");
for (const [names, from] of IMPORTS)
  console.log(`  ${from.padEnd(28)}${`${(await bundle(names, from)).bytes}`.padStart(9)}`);
