import { streams } from "./dist/server/index.js";

console.log("\nBytes that late Heads of one meta add to a stream");
for (const [framework, bytesOf] of Object.entries(streams)) {
  const added = async (count) => (await bytesOf(count, true)) - (await bytesOf(count, false));
  const [first, hundred] = [await added(1), await added(101)];
  console.log(
    `  ${framework.padEnd(8)} the first ${first}, each of 100 more ${Math.round((hundred - first) / 100)}`,
  );
}
