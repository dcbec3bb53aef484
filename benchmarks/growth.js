import { createHead, safeInput } from "@masthead/core";
import { Head, JsonLd } from "@masthead/react";
import { withHead } from "@masthead/react/host";
import { render } from "@masthead/react/server";
import { createElement } from "react";
import { retainedBytes } from "testing";
import { groups } from "./dist/server/index.js";
import { inTurns, propsFor, timed } from "./measure.js";

const metas = (count) =>
  Array.from({ length: count }, (_, index) => ({ name: `tag-${index}`, content: "x" }));

function fillStore(inputs) {
  const store = createHead();
  for (const input of inputs) store.add(input);
  return store;
}
const SHAPES = {
  Heads: (count) => metas(count).map((meta) => ({ meta: [meta] })),
  tags: (count) => [{ meta: metas(count) }],
};

async function printTimeGrowth(what, prepare) {
  const { small, large } = await inTurns({ small: timed(prepare(100)), large: timed(prepare(1000)) });
  console.log(`  ${what.padEnd(36)}${(large / small).toFixed(1)}x`);
}

async function bytesOf(inputs) {
  const before = await retainedBytes();
  const stores = Array.from({ length: 50 }, () => fillStore(inputs));
  return ((await retainedBytes()) - before) / stores.length;
}

console.log("\nGrowth from 100 to 1,000");
for (const [framework, { Masthead }] of Object.entries(groups)) {
  await printTimeGrowth(`${framework} server time, Heads`, (count) => Masthead.bind(null, propsFor(count)));
}
for (const [what, shape] of Object.entries(SHAPES)) {
  await printTimeGrowth(`Store time, ${what}`, (count) => {
    const inputs = shape(count);
    return () => `${fillStore(inputs)}`;
  });
  console.log(
    `  ${`Store memory, ${what}`.padEnd(36)}${((await bytesOf(shape(1000))) / (await bytesOf(shape(100)))).toFixed(1)}x`,
  );
}

const range = (count) => Array.from({ length: count }, (_, index) => index);

/** Each makes the work for one size of input. */
const ODD_INPUTS = {
  "safeInput, contents and keys": (count) => {
    const keys = Object.fromEntries(range(count).map((index) => [`key${index}`, "x"]));
    const data = { meta: [{ ...keys, property: "article:tag", content: range(count).map(String) }] };
    return () => JSON.stringify(safeInput(data));
  },
  "safeInput, contents past the limit": (count) => {
    const data = { meta: [{ property: "article:tag", content: range(count * 200).map(String) }] };
    return () => JSON.stringify(safeInput(data));
  },
  "Graph parts with one @id": (count) => {
    const parts = range(count).map((key) =>
      createElement(JsonLd, { key, graph: true, data: { "@id": "#a", [`key${key}`]: "x" } }),
    );
    return () => render(() => createElement(Head, null, parts)).head;
  },
};
for (const [what, prepare] of Object.entries(ODD_INPUTS)) await printTimeGrowth(what, prepare);

/** A sampler for a page with one inline script, which arrives in chunks of 2 kB. */
const streamedScript = (chunks) => async () => {
  const parts = ["<!doctype html><html><head></head><body><script>"];
  parts.push(...Array(chunks).fill("a<b;".repeat(512)), "</script></body></html>");
  const body = ReadableStream.from(parts.map((part) => Buffer.from(part)));
  const start = performance.now();
  const response = await withHead(() => new Response(body, { headers: { "content-type": "text/html" } }));
  await response.arrayBuffer();
  return performance.now() - start;
};
const { small, large } = await inTurns({ small: streamedScript(200), large: streamedScript(2000) });
console.log(`  ${"withHead, a script of 0.4 to 4 MB".padEnd(36)}${(large / small).toFixed(1)}x`);
