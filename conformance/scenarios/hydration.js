import assert from "node:assert/strict";
import { resolveHeads } from "@masthead/core/server";

const PAGE =
  '<title>Page</title><meta name="description" content="A &amp; B"><meta name="baidu-site-verification" content="x">';

export default [
  {
    name: "server tags",
    template: { head: '<meta name="description" content="Template">' },
    components: {
      Description: '<meta name="description" content="A & B" />',
      Page: '<Head><title>Page</title><Description /><meta name="baidu-site-verification" content="x" /></Head><h1>Page</h1>',
    },
    app: "<Head><title>Layout</title></Head><p>a<If when={!s.gone}><Head /></If>{s.count}</p><If when={!s.gone}><Page /></If>",
    steps: [
      [{ count: 1 }, PAGE],
      [{ gone: true }, '<title>Layout</title><meta name="description" content="Template">'],
    ],
    checks: {
      async "carry an id as their last attribute, except for verification"({ render }) {
        const { head, tags } = await render({});
        assert.match(head, /<title data-head-id="[^"]+">Page<\/title>/);
        assert.match(head, /<meta name="description" content="A &amp; B" data-head-id="[^"]+">/);
        assert.match(head, /<meta name="baidu-site-verification" content="x">/);
        assert.deepEqual(tags[0], { tag: "title", attrs: {}, text: "Page" });
      },
      async "are adopted without ids too"(tools) {
        const result = await tools.render({}, { ids: false });
        assert.doesNotMatch(result.head, /data-head-id|<!--/);
        await tools.hydrate({}, { html: tools.template.render(result, { ids: false }) });
        await tools.expectCleanHydration();
        await tools.expectHead(PAGE);
      },
      async "are adopted from a hand-written push_heads, and the body stays live"(tools) {
        const heads = [];
        const body = tools.server.renderByHand(tools.App, tools.propsFor({ count: 1 }), (sub_heads) =>
          heads.push(...sub_heads),
        );
        const head = heads.join("\n");
        // As Primate's does.
        assert.equal(heads.filter((one) => one.startsWith("<title")).length, 2);
        assert.match(head, /content="A &amp; B" data-head-id=/);
        assert.doesNotMatch(body, /masthead/);

        await tools.hydrate({ count: 1 }, { html: tools.template.render({ head, body }) });
        assert.match((await tools.writes()).join(), /^remove <title[^>]*>Layout<\/title>$/);
        await tools.expectCleanHydration();
        await tools.expectHead(PAGE);
        await tools.update({ count: 2, gone: true });
        assert.equal(await tools.page.textContent("p"), "a2");
        await tools.expectHead('<title>Layout</title><meta name="description" content="Template">');

        await tools.hydrate(
          {},
          { html: tools.template.render({ ...resolveHeads(heads), body }), state: { count: 1 } },
        );
        await tools.expectCleanHydration();
      },
      async "are removed by Head.clear, and the template's return"(tools) {
        await tools.load(tools.template.render(await tools.render({})));
        await tools.loadBundle();
        await tools.page.evaluate(() => window.Head.clear());
        await tools.expectHead('<meta name="description" content="Template">');
        await tools.start({ hydrate: true });
        await tools.expectHead(PAGE);
      },
      async "go when the app renders anew instead of hydrating"(tools) {
        await tools.load(tools.template.render({ ...(await tools.render({})), body: "" }));
        await tools.loadBundle();
        await tools.start({ state: { gone: true } });
        await tools.expectHead('<title>Layout</title><meta name="description" content="Template">');
      },
    },
  },
  {
    name: "a browser that disagrees with the server",
    app: '<Head><title>{s.side}</title><meta name="robots" content={s.robots} /></Head>',
    checks: {
      async wins(tools) {
        await tools.hydrate(
          { side: "Client" },
          { html: tools.template.render(await tools.render({ side: "Server", robots: "none" })) },
        );
        await tools.expectHead("<title>Client</title>");
      },
    },
  },
  {
    name: "a browser whose ids are not the server's",
    only: ["react19", "react18"],
    app: '<If when={!s.gone}><Head><meta name="robots" content="none" /></Head></If><p>Body</p>',
    checks: {
      async "takes the server's tags over by their identity"(tools) {
        const html = tools.template
          .render(await tools.render({}))
          .replace(/(data-head-id="|<!--\^)/g, "$1other");
        await tools.hydrate({}, { html });
        await tools.expectCleanHydration();
        await tools.update({ gone: true });
        await tools.expectHead("");
      },
    },
  },
  {
    name: "the root's push_heads prop",
    components: { Root: { setup: `if (props.push) props.push(['<meta name="a" content="b">']);` } },
    app: "<Root push={props.push_heads} />",
    checks: {
      "takes markup too": async ({ render, expectServed }) =>
        expectServed((await render({})).head, '<meta name="a" content="b">'),
    },
  },
  {
    name: "a nonce",
    app: `<HeadProvider nonce="abc"><Head><title>T</title><script>{\`log.push("ran")\`}</script></Head>
      <If when={s.more}><Head><script>{\`log.push("more")\`}</script></Head></If></HeadProvider>`,
    checks: {
      async "lets scripts run once under a strict policy"(tools) {
        await tools.hydrate({}, { headers: { "content-security-policy": "script-src 'self' 'nonce-abc'" } });
        await tools.expectCleanHydration();
        await tools.update({ more: true });
        await tools.expectLog(["ran", "more"]);
      },
    },
  },
];
