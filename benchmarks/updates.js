import { startSite } from "./browser-site.js";
import { inTurns, mapValues } from "./measure.js";
import { POSTS } from "./workload.js";

/** Runs in the page. Gives the microseconds for one step, up to the end of its microtasks, over 40 ms of steps. */
async function time() {
  const start = performance.now();
  let steps = 0;
  for (; performance.now() - start < 40; steps++) {
    window.step();
    for (let tick = 0; tick < 8; tick++) await null;
  }
  return ((performance.now() - start) * 1000) / steps;
}

const site = await startSite();
const index = await site.open();
const [works, names] = await index.evaluate(() => [window.updates, window.libraries].map(Object.keys));

for (const work of works) {
  const tabs = {};
  for (const name of names) {
    tabs[name] = await site.open();
    await tabs[name].evaluate(
      ([work, name, post]) => {
        window.step = window.updates[work](window.libraries[name](), document.getElementById("app"), post);
      },
      [work, name, POSTS[0]],
    );
  }
  const times = await inTurns(mapValues(tabs, (page) => () => page.evaluate(time)));
  console.log(`\n${work}, in React`);
  for (const [name, taken] of Object.entries(times)) {
    console.log(
      `  ${name.padEnd(28)}${taken.toFixed(1).padStart(9)} µs ${(taken / times.floor).toFixed(2).padStart(8)}x the floor`,
    );
  }
  for (const page of Object.values(tabs)) await page.close();
}
await site.close();
