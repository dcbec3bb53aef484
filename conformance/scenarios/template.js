const STATIC =
  '<meta name="generator" content="Template"><link rel="stylesheet" href="/a.css"><script src="/count.js"></script>';
const DEFAULTS =
  '<title>Té &amp; co</title><meta name="description" content="-->" data-x="1"><link rel="canonical" href="/t">';

export default [
  {
    name: "the template's defaults are shadowed, and return unchanged",
    template: { head: STATIC + DEFAULTS },
    app: `<If when={s.page}><Head>
      <title>Page</title><meta name="Description" content="Page" /><link rel="canonical" data-head-remove />
    </Head></If><p>Body</p>`,
    steps: [
      [{ page: true }, `${STATIC}<title>Page</title><meta name="Description" content="Page">`],
      [{}, STATIC + DEFAULTS],
      [{ page: true }, `${STATIC}<title>Page</title><meta name="Description" content="Page">`],
    ],
  },
  {
    name: "an exact copy of the template's script or link is not added again",
    template: { head: STATIC },
    app: '<If when={s.page}><Head><link href="/a.css" rel="stylesheet" /><script src="/count.js"></script></Head></If>',
    steps: [
      [{ page: true }, STATIC],
      [{}, STATIC, []],
    ],
  },
  {
    name: "an exact copy of the template's style is not added on a later page",
    template: { head: "<style>p{top:0}</style>" },
    app: "<Head><title>T</title></Head><If when={s.page}><Head><style>{`p{top:0}`}</style></Head></If>",
    steps: [{}, { page: true }, {}, { page: true }].map((state) => [
      state,
      "<title>T</title><style>p{top:0}</style>",
      [],
    ]),
  },
  {
    name: "a Head that says what the template says",
    template: { head: "<title>Same</title>" },
    app: "<If when={s.title}><Head><title>{s.title}</title></Head></If>",
    steps: [
      [{ title: "Same" }, "<title>Same</title>"],
      [{ title: "Other" }, "<title>Other</title>"],
      [{ title: "Same" }, "<title>Same</title>", ["text Same"]],
      [{}, "<title>Same</title>"],
    ],
  },
];
