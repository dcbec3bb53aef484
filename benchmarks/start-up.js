// A cold page on a slow CPU: from the start of the app's bundle until it has hydrated and written the head.
import { readFileSync } from "node:fs";
import { launchBrowser, listen } from "testing";
import { renders } from "./dist/server/index.js";
import { inTurns, mapValues, propsFor, report } from "./measure.js";
import { STARTERS } from "./workload.js";

const SLOWDOWN = 4;

function pageFor(name, props) {
  const { head, body } = renders.React[name](props);
  const bundle = readFileSync(new URL(`dist/start-up/${STARTERS[name]}.js`, import.meta.url), "utf8");
  const asCode = (value) => JSON.stringify(value).replaceAll("<", "\\u003c");
  // The bundle runs from a string, so that the time has its parsing and no network.
  return `<!doctype html><html><head>${head}</head><body><div id="app">${body}</div>
    <script>props = ${asCode(props)}; bundle = ${asCode(bundle)}</script>
    <script type="module">
      // The browser is still busy with the new tab at first.
      await new Promise((resolve) => setTimeout(resolve, 400));
      const start = performance.now();
      (0, eval)(bundle);
      for (let tick = 0; tick < 8; tick++) await null;
      window.time = (performance.now() - start) * 1000;
    </script>`;
}

let html;
const site = await listen(({ url }, response) =>
  response.writeHead(url === "/" ? 200 : 204, { "content-type": "text/html" }).end(html),
);
const browser = await launchBrowser();

/** A new context has a new process, with no compiled code. */
async function visit(page) {
  html = page;
  const tab = await browser.newPage();
  const session = await tab.context().newCDPSession(tab);
  await session.send("Emulation.setCPUThrottlingRate", { rate: SLOWDOWN });
  await tab.goto(site.url);
  await tab.waitForFunction("window.time", null, { polling: 1000 });
  const [time, isLive] = await tab.evaluate("[time, hasHydrated]");
  await tab.close();
  if (!isLive) throw new Error("The page did not hydrate");
  return time;
}

for (const nested of [10, 100]) {
  const pages = mapValues(STARTERS, (_, name) => pageFor(name, propsFor(nested)));
  const times = await inTurns(mapValues(pages, (page) => () => visit(page)));
  report(`React start-up in Chromium, ${nested} nested, CPU slowed ${SLOWDOWN} times`, times);
}
await browser.close();
site.close();
