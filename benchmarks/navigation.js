import { recordWrites } from "testing";
import { startSite } from "./browser-site.js";
import { inTurns, mapValues, propsFor, report } from "./measure.js";
import { POSTS } from "./workload.js";

const site = await startSite();

/** Runs in the page. Gives the microseconds for one navigation, up to the end of its microtasks. */
async function navigate([posts, count, hasHead]) {
  const start = performance.now();
  for (let turn = 1; turn <= count; turn++) {
    window.show(posts[turn % 2]);
    for (let tick = 0; tick < 8; tick++) await null;
  }
  const time = ((performance.now() - start) * 1000) / count;
  if (hasHead && document.title !== posts[0].title) throw new Error(`The title is "${document.title}"`);
  return time;
}

async function open(framework, name, nested) {
  const page = await site.open();
  await page.evaluate(
    async ([framework, name, props, posts]) =>
      void (window.show = await window.groups[framework][name](document.getElementById("app"), props, posts)),
    [framework, name, propsFor(nested), POSTS],
  );
  return { page, run: (count) => page.evaluate(navigate, [POSTS, count, name !== "floor"]) };
}

const index = await site.open();
const groups = await index.evaluate(() =>
  Object.entries(window.groups).map(([name, group]) => [name, Object.keys(group)]),
);

for (const [framework, names] of groups) {
  for (const nested of [10, 100]) {
    const tabs = {};
    for (const name of names) tabs[name] = await open(framework, name, nested);
    const times = await inTurns(
      mapValues(
        tabs,
        ({ run }) =>
          () =>
            run(nested > 10 ? 20 : 60),
      ),
    );
    const notes = {};
    for (const [name, { page, run }] of Object.entries(tabs)) {
      await page.evaluate(recordWrites);
      await run(2);
      notes[name] = `${(await page.evaluate("takeWrites().length")) / 2} writes`;
      await page.close();
    }
    report(`${framework} navigation in Chromium, ${nested} nested`, times, notes);
  }
}
await site.close();
