// A Head never harms the page around it.
import assert from "node:assert/strict";

export default [
  {
    name: "a Head beside a pending boundary at the root",
    only: ["react", "solid"],
    components: { Slow: { awaits: "slow", markup: "<p>{data()}</p>" } },
    app: "<Head><title>Shell</title></Head><Wait><Slow /><Fallback><i>Loading</i></Fallback></Wait>",
    checks: {
      async "lets the page arrive after the bundle has hydrated"(tools) {
        const [html, loader] = tools.stream({}, ["slow"]);
        await tools.load(html);
        await tools.expectHead("<title>Shell</title>");
        await tools.loadBundle();
        await tools.start({ hydrate: true });
        loader.release("slow");
        await tools.page.waitForLoadState();
        await tools.expectText("slow data");
        await tools.expectHead("<title>Shell</title>");
        assert.deepEqual(tools.problems, []);
      },
    },
  },
  {
    name: "a root that renders nothing",
    app: {
      setup: 'useTitle("Empty");',
      react: 'import { useTitle } from "@masthead/react"; export default () => void useTitle("Empty");',
      solid: 'import { useTitle } from "@masthead/solid"; export default () => void useTitle("Empty");',
    },
    checks: {
      async "is streamed as a document"(tools) {
        const html = await new Response(tools.stream({})[0]).text();
        tools.expectServed(html, "<title>Empty</title>");
        assert.match(html, /<\/body><\/html>$/);
      },
    },
  },
];
