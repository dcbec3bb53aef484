import assert from "node:assert/strict";
import fc from "fast-check";
import { headOf, liveHead } from "testing";
import { PROPERTY_SEED, propertyRuns } from "./known.js";

const IDS = [..."abcdefg"];
const maybe = (...values) => fc.constantFrom(undefined, ...values);

const node = fc.record({
  shown: fc.boolean(),
  priority: fc.constantFrom(0, 0, 0, 1, -1),
  title: maybe("One", "Two", "Three"),
  description: maybe("x", "y"),
  authors: fc.shuffledSubarray(["Ann", "Bo", "Cy"]),
  sheet: maybe("/a.css", "/b.css"),
  lang: maybe("de", "fr"),
});

// A node keeps its parent from one state to the next, so that frameworks move and update it instead of remounting it.
const state = fc
  .record({
    nodes: fc.record(Object.fromEntries(IDS.map((id) => [id, node]))),
    root: fc.shuffledSubarray(["a", "b", "c"], { minLength: 1 }),
    a: fc.shuffledSubarray(["d", "e"]),
    d: fc.shuffledSubarray(["f", "g"]),
  })
  .map(({ nodes, ...children }) => ({ nodes, children }));

/** The rules again, for these few tags only, and sharing no code with core. */
function model({ nodes, children }) {
  const walk = (id) => (children[id] ?? []).flatMap((child) => [nodes[child], ...walk(child)]);
  const heads = walk("root").filter((head) => head.shown);
  const winner = (field) =>
    heads.toSorted((a, b) => a.priority - b.priority).findLast((head) => head[field]?.length)?.[field];
  const each = (value, write) => [value ?? []].flat().map(write).join("");
  return headOf(
    each(winner("lang"), (lang) => `<html lang="${lang}">`) +
      each(winner("title"), (title) => `<title>${title}</title>`) +
      each(winner("description"), (text) => `<meta name="description" content="${text}">`) +
      each(winner("authors"), (name) => `<meta name="author" content="${name}">`) +
      each(
        [...new Set(heads.flatMap((head) => head.sheet ?? []))],
        (href) => `<link rel="stylesheet" href="${href}">`,
      ),
  );
}

export default [
  {
    name: "random trees of Heads",
    only: ["react19", "react18", "solid", "svelte"],
    components: {
      Branch: `
        <If when={s.nodes[props.id].shown}>
          <Head priority={s.nodes[props.id].priority} htmlAttrs={{ lang: s.nodes[props.id].lang }}>
            <title>{s.nodes[props.id].title}</title>
            <meta name="description" content={s.nodes[props.id].description} />
            <Each of={s.nodes[props.id].authors}><meta name="author" content={item} /></Each>
            <link rel="stylesheet" href={s.nodes[props.id].sheet} />
          </Head>
        </If>
        <If when={props.id < "c"}><p>{props.id}</p></If>
        <Each of={s.children[props.id] ?? []}><Branch id={item} /></Each>`,
    },
    app: "<Head /><div><Each of={s.children.root}><Branch id={item} /></Each></div>",
    checks: {
      "always leave the DOM equal to a fresh server render and to a model": (tools) =>
        fc.assert(
          fc.asyncProperty(
            fc.array(state, { minLength: 8, maxLength: 8 }),
            fc.boolean(),
            async (states, hydrates) => {
              await (hydrates ? tools.hydrate(states[0]) : tools.mount(states[0]));
              if (hydrates) await tools.expectCleanHydration();
              for (const next of states) {
                await tools.update(next);
                assert.deepEqual(headOf(tools.template.render(await tools.render(next))), model(next));
                assert.deepEqual(await liveHead(tools.page), model(next));
              }
            },
          ),
          { seed: PROPERTY_SEED, numRuns: propertyRuns(12), endOnFailure: true },
        ),
    },
  },
];
