// What people bring from Unhead.
import assert from "node:assert/strict";

const data = (text, more = "") => `<script type="text/plain"${more}>${text}</script>`;
const plain = (innerHTML, more) => ({ type: "text/plain", innerHTML, ...more });

export default [
  {
    name: "Unhead's inputs",
    components: {
      Page: {
        setup: "useHead(() => s.page, typeof window === 'undefined' ? s.options : undefined);",
        markup: "<p>Page</p>",
      },
    },
    app: { setup: "useHead(() => s.layout);", markup: "<div><Page /></div>" },
    steps: [
      [
        {
          layout: {
            script: [plain("old", { key: "k" }), plain("last")],
            meta: [{ name: "author", content: "A", key: "a" }],
          },
          page: { script: [plain("new", { key: "k" })], meta: [{ name: "author", content: "B", key: "b" }] },
        },
        `<meta name="author" content="A"><meta name="author" content="B">${data("new")}${data("last")}`,
      ],
      [
        { page: { meta: [{ property: "og:image", content: ["/a.png", "/b.png"] }], style: ["a{top:0}"] } },
        '<meta property="og:image" content="/a.png"><meta property="og:image" content="/b.png"><style>a{top:0}</style>',
      ],
      [
        {
          layout: {
            meta: [{ name: "description", content: "Wins", tagPriority: "high" }],
            script: [plain("3", { tagPriority: "low" }), plain("2")],
          },
          page: {
            meta: [{ name: "description", content: "Loses", key: "d" }],
            script: [plain("1", { tagPriority: 10, tagPosition: "head" })],
          },
        },
        `<meta name="description" content="Wins">${data(1)}${data(2)}${data(3)}`,
      ],
    ],
    checks: {
      async "tagPosition puts a tag in the body"(tools) {
        const script = [plain("a", { tagPosition: "bodyOpen" }), plain("z", { tagPosition: "bodyClose" })];
        const { head, bodyStart, bodyEnd } = await tools.render({ page: { script } }, { ids: false });
        assert.deepEqual(
          [head, bodyStart, bodyEnd],
          ["", data("a", ' data-head-position="body-start"'), data("z", ' data-head-position="body-end"')],
        );
      },
      async "what has no meaning here is refused by name"(tools) {
        await assert.rejects(async () => tools.render({ options: { mode: "client" } }), /found "mode"/);
        for (const more of [
          { tagPosition: "footer" },
          { tagPriority: "before:script:a" },
          { tagDuplicateStrategy: "merge" },
        ]) {
          const render = async () => tools.render({ page: { script: [plain("a", more)] } });
          await assert.rejects(render, new RegExp(`script\\[0\\]\\.${Object.keys(more)} must be`));
        }
      },
    },
  },
  {
    name: "a JSON block with the id of the template's",
    template: { head: '<script id="data" type="application/json">"Template"</script>' },
    app: {
      setup:
        'useHead(() => ({ script: [s.text && { id: "data", type: "application/json", text: s.text }] }));',
      markup: "<p>Page</p>",
    },
    steps: [
      [{ text: "1" }, '<script id="data" type="application/json">1</script>'],
      [{}, '<script id="data" type="application/json">"Template"</script>'],
    ],
  },
];
