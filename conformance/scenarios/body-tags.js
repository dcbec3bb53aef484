import assert from "node:assert/strict";

/** The body's children: our tags by their id, and the app. */
const readBody = (page) =>
  page.evaluate(() =>
    [...document.body.children].flatMap(({ id, hidden }) => (id && !hidden ? id : [])).join(" "),
  );
const expectBody = async (tools, expected) => {
  await tools.settle();
  assert.equal(await readBody(tools.page), expected);
};

const TAGS = `<Head>
  <title>Page</title>
  <script id="end" data-head-position="body-end">{\`log.push("end:" + !!document.getElementById("app"))\`}</script>
  <link id="first" data-head-position="body-start" rel="stylesheet" href="/a.css" />
  <style id="second" data-head-position="body-start">{\`p{top:0}\`}</style>
</Head>`;
const ALL = "first second app end";

export default [
  {
    name: "tags in the body",
    app: `<div><If when={s.page}>${TAGS}</If><p>Text</p></div>`,
    checks: {
      async "are served there, adopted, and leave with their page"(tools) {
        const result = await tools.render({ page: true });
        assert.doesNotMatch(result.head, /data-head-position/);
        assert.match(result.bodyStart, /^<link id="first".*<\/style>$/);
        assert.match(result.bodyEnd, /^<script id="end".*<\/script>$/);

        await tools.hydrate({ page: true });
        await tools.expectCleanHydration();
        await tools.expectHead("<title>Page</title>");
        await expectBody(tools, ALL);
        await tools.expectLog(["end:true"]);
        await tools.update({});
        await expectBody(tools, "app");
      },
      async "are not doubled without ids"(tools) {
        const html = tools.template.render(await tools.render({ page: true }, { ids: false }), {
          ids: false,
        });
        await tools.hydrate({ page: true }, { html });
        await expectBody(tools, ALL);
        await tools.expectLog(["end:true"]);
      },
      async "that a hand-written push_heads served in the head move there, and do not run again"(tools) {
        const heads = [];
        const body = tools.server.renderByHand(tools.App, tools.propsFor({ page: true }), (more) =>
          heads.push(...more),
        );
        await tools.hydrate({ page: true }, { html: tools.template.render({ head: heads.join(""), body }) });
        await expectBody(tools, ALL);
        await tools.expectLog(["end:false"]);
      },
      async "are written there by the browser, and put back without running again"(tools) {
        await tools.mount({});
        await tools.update({ page: true });
        await expectBody(tools, ALL);
        await tools.meddle(() => {
          for (const id of ["first", "end"]) document.getElementById(id).remove();
          window.Head.flush();
        });
        await expectBody(tools, ALL);
        await tools.expectLog(["end:true"]);
      },
    },
  },
  {
    name: "late tags in the body",
    components: { Late: { awaits: "late", markup: `${TAGS}<p>{data()}</p>` } },
    app: "<div><Wait><Late /></Wait></div>",
    checks: {
      async "are placed by the stream, and adopted"(tools) {
        const [stream, loader] = tools.stream({}, tools.target.streams ? ["late"] : []);
        await tools.load(stream);
        loader.release("late");
        await tools.page.waitForLoadState("load");
        await expectBody(tools, ALL);
        await tools.loadBundle();
        await tools.start({ hydrate: true });
        await tools.page.waitForFunction(() => Symbol.for("masthead") in document);
        await expectBody(tools, ALL);
        await tools.expectLog(["end:true"]);
      },
    },
  },
  {
    name: "a wrong position",
    app: '<Head><If when={s.meta}><meta name="a" content="b" data-head-position="body-end" /></If><link rel="next" href="/2" data-head-position={s.position} /></Head>',
    checks: {
      async "is refused by name"(tools) {
        await assert.rejects(async () => tools.render({ position: "footer" }), /Found "footer" on <link>/);
        await assert.rejects(async () => tools.render({ meta: true }), /Found "body-end" on <meta>/);
      },
    },
  },
];
