// The browser is the judge: random scripts and stylesheets have to behave as the same tags do in a plain HTML file.
import assert from "node:assert/strict";
import fc from "fast-check";
import { PROPERTY_SEED, propertyRuns } from "./known.js";

const POSITIONS = [undefined, "body-start", "body-end"];
const PROPERTIES = ["top", "left"];

const common = {
  head: fc.constantFrom("layout", "page", "part", "part"),
  position: fc.constantFrom(undefined, ...POSITIONS),
  delay: fc.constantFrom(0, 0, 20, 60),
  fails: fc.constantFrom(false, false, false, false, true),
};
const script = fc.record({
  ...common,
  tag: fc.constant("script"),
  isInline: fc.constantFrom(false, false, true),
  attributes: fc.constantFrom(
    {},
    {},
    {},
    { async: "" },
    { defer: "" },
    { type: "module" },
    { type: "module", async: "" },
  ),
});
const sheet = fc.record({
  ...common,
  tag: fc.constant("sheet"),
  isInline: fc.constantFrom(false, false, true),
  property: fc.constantFrom(...PROPERTIES),
  attributes: fc.constantFrom({}, {}, {}, { media: "print", onload: "this.media='all'" }),
});

const isModule = ({ attributes }) => attributes.type === "module";
const isAsync = (item) => "async" in item.attributes && (isModule(item) || !item.isInline);
const isBlocking = (item) =>
  !isAsync(item) && !isModule(item) && (item.isInline || !("defer" in item.attributes));
const runs = (item) => item.tag === "script" && (item.isInline || !item.fails);

/** Gives each item its element. A script logs its name, and which of the stylesheets ahead of it apply. */
function toElements(items) {
  // Svelte's markup can hold neither a script's text from a variable nor a handler as text, so a hook has those.
  const needsHook = ({ isInline, attributes }) => isInline || attributes.onload;
  const placed = items.map((item) =>
    item.head === "part" && needsHook(item) ? { ...item, head: "page" } : item,
  );
  const byHead = ["layout", "page", "part"].flatMap((head) => placed.filter((item) => item.head === head));
  const ordered = POSITIONS.flatMap((position) => byHead.filter((item) => item.position === position));
  return ordered.map((item, name) => {
    const ahead = ordered
      .slice(0, name)
      .flatMap((other, at) => (other.tag === "sheet" && !other.attributes.media ? at : []));
    const text =
      item.tag === "sheet"
        ? `html{--on${name}:1}p{${item.property}:${name + 1}px}`
        : `log.push([${name},[${isAsync(item) ? "" : ahead}].filter(at=>getComputedStyle(document.documentElement).getPropertyValue('--on'+at))])`;
    const query = new URLSearchParams({ text, delay: item.delay, ...(item.fails && { fail: "" }) });
    const [tag, source] = {
      script: ["script", item.isInline ? { text } : { src: `/js/${name}?${query}` }],
      sheet: item.isInline
        ? ["style", { text }]
        : ["link", { rel: "stylesheet", href: `/css/${name}?${query}` }],
    }[item.tag];
    const attributes = tag === "style" ? {} : item.attributes;
    return { item, name, tag, fields: { ...source, ...attributes } };
  });
}

function plainFile(elements) {
  const html = ({ tag, fields: { text = "", ...attributes } }) =>
    `<${tag}${Object.entries(attributes)
      .map(([name, value]) => ` ${name}="${value}"`)
      .join("")}>${tag === "link" ? "" : `${text}</${tag}>`}`;
  const [head, start, end] = POSITIONS.map((position) =>
    elements
      .filter(({ item }) => item.position === position)
      .map(html)
      .join(""),
  );
  return `<!doctype html><html><head>${head}</head><body>${start}<p>Text</p>${end}</body></html>`;
}

function stateFor(elements) {
  const descriptors = (head) =>
    elements
      .filter(({ item }) => item.head === head)
      .map(({ item, tag, fields }) => ({ tagName: tag, ...fields, "data-head-position": item.position }));
  return { layout: descriptors("layout"), page: descriptors("page"), part: descriptors("part") };
}

/** Waits until all has run and loaded, and returns what HTML defines of the outcome. */
async function outcome(tools, elements) {
  const scripts = elements.filter(({ item }) => runs(item));
  const sheets = elements.filter(({ item }) => item.tag === "sheet" && (item.isInline || !item.fails));
  const external = elements.filter(({ item }) => !item.isInline);
  await tools.page.waitForFunction(
    ([count, names, requests]) =>
      log.length >= count &&
      names.every((name) => getComputedStyle(document.documentElement).getPropertyValue(`--on${name}`)) &&
      performance.getEntriesByType("resource").filter(({ name }) => /\/(js|css)\//.test(name)).length >=
        requests,
    [scripts.length, sheets.map(({ name }) => name), external.length],
    { polling: 10, timeout: 5000 },
  );
  await tools.settle();
  const log = await tools.log();
  const itemOf = ([name]) => elements[name].item;
  return {
    order: log.filter((entry) => !isAsync(itemOf(entry))),
    // An async script has no place in that order, but the parser has to have reached it.
    async: scripts
      .filter(({ item }) => isAsync(item))
      .map(({ name }) => {
        const before = log.slice(
          0,
          log.findIndex(([other]) => other === name),
        );
        const blocking = before.filter((entry) => entry[0] < name && isBlocking(itemOf(entry)));
        return [name, log.filter(([other]) => other === name).length, blocking.length];
      }),
    styles: await tools.page.$eval(
      "p",
      (node, names) => names.map((name) => getComputedStyle(node)[name]),
      PROPERTIES,
    ),
    // Chromium itself may ask twice for what fails, when its preload has failed before the parser gets there.
    requests: tools.requests.filter((path) => !elements[path.split("/")[2]].item.fails).toSorted(),
  };
}

export default [
  {
    name: "random scripts and stylesheets",
    components: {
      Hook: { setup: "useHead(() => s[props.name]);", markup: "<Slot />" },
      Code: `<If when={props.tag.src}>
          <script src={props.tag.src} type={props.tag.type} async={"async" in props.tag || undefined} defer={"defer" in props.tag || undefined} data-head-position={props.tag["data-head-position"]}></script>
        </If>
        <If when={props.tag.href}><link rel="stylesheet" href={props.tag.href} data-head-position={props.tag["data-head-position"]} /></If>`,
    },
    app: `<Hook name="layout"><If when={s.page}><Hook name="page">
      <Each of={Object.keys(s.part)}><Head><Code tag={s.part[item]} /></Head></Each>
    </Hook></If></Hook><p>Text</p>`,
    checks: {
      "run, apply and are fetched as in a plain HTML file": (tools) =>
        fc.assert(
          fc.asyncProperty(
            fc.array(fc.oneof(script, script, sheet), { minLength: 5, maxLength: 9 }),
            async (items) => {
              const elements = toElements(items);
              const state = stateFor(elements);
              await tools.load(plainFile(elements));
              const expected = await outcome(tools, elements);
              const WAYS = {
                hydrated: () => tools.hydrate(state),
                "client-only": () => tools.mount(state),
                navigated: () => tools.hydrate({}).then(() => tools.navigate("/next", state)),
              };
              for (const [way, arrive] of Object.entries(WAYS)) {
                await arrive();
                assert.deepEqual({ way, ...(await outcome(tools, elements)) }, { way, ...expected });
              }
            },
          ),
          { seed: PROPERTY_SEED, numRuns: propertyRuns(4), endOnFailure: true },
        ),
    },
  },
];
