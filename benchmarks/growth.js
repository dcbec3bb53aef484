import { createHead } from "@masthead/core";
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
