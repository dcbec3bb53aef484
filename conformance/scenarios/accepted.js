// What the framework accepts, a Head accepts, and nothing is dropped in silence.
import assert from "node:assert/strict";

const Translated = {
  setup: "const theme = kit.useTheme();",
  markup: '{theme + " " + props.text}',
};
const TEXTS = ["One", "<b> &amp; <!----> <!--$-->"];
const quoted = (text) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");

const titled = (name, markup, format) => ({
  name,
  components: { Translated },
  app: `<kit.Provide value="de"><Head><title>${markup}</title><meta name="a" content="1" /></Head></kit.Provide><p>Body</p>`,
  steps: TEXTS.map((text) => [
    { text },
    `<title>${format(quoted(`de ${text}`))}</title><meta name="a" content="1">`,
  ]),
});

export default [
  titled("a component as the title", "<Translated text={s.text} />", (text) => text),
  titled(
    "components among a title's text",
    "Say <Translated text={s.text} /> | <Translated text={s.text} />!",
    (text) => `Say ${text} | ${text}!`,
  ),
  {
    name: "a component in a title that awaits its text",
    components: { Late: { awaits: "late", markup: "{data()}" } },
    app: "<div><Wait><Head><title><Late /></title></Head><p>Body</p></Wait></div>",
    steps: [[{}, "<title>late data</title>"]],
  },
  {
    name: "an element in a title",
    components: { Bold: "<b>Bold</b>" },
    app: "<If when={s.caught}><Catch><Head><title><Bold /></title></Head></Catch></If><If when={s.uncaught}><Head><title><Bold /></title></Head></If>",
    checks: {
      async "is refused on both sides"(tools) {
        assert.throws(() => tools.render({ uncaught: true }), /found <b> in place of text/);
        await tools.mount({});
        await tools.update({ caught: true });
        assert.match((await tools.log())[0], /found <b> in place of text/);
      },
    },
  },
  {
    name: "a component in a noscript",
    components: { Pixel: '<img src="/p.gif" alt={props.alt} />' },
    app: '<Head><noscript><Pixel alt="a&b" /></noscript></Head>',
    checks: {
      async "is served, and hydration leaves it"(tools) {
        assert.match((await tools.render({})).head, /<noscript.*<img .*alt="a&amp;b".*<\/noscript>/);
        await tools.hydrate({});
        await tools.expectCleanHydration();
      },
    },
  },
  {
    name: "root attributes in every framework's spelling",
    app: `<Head
      htmlAttrs={{ lang: () => s.lang, class: ["a", s.dark && "b", ["c"]], spellcheck: false, translate: false, "aria-busy": s.dark, "data-off": false }}
      bodyAttrs={{ class: { dark: s.dark, page: true }, classList: { list: true }, draggable: true, hidden: false,
        style: { backgroundColor: "red", "margin-top": 4, zIndex: 1, "--Gap": 2, top: undefined } }} />`,
    steps: [true, false].map((dark) => [
      { lang: dark ? "en" : "de", dark },
      `<html lang="${dark ? "en" : "de"}" class="a c${dark ? " b" : ""}" spellcheck="false" translate="no" aria-busy="${dark}">
      <body class="page list${dark ? " dark" : ""}" draggable="true" style="background-color:red;margin-top:4px;z-index:1;--Gap:2">`,
    ]),
  },
  {
    name: "a style object on <body>",
    only: ["react"],
    app: '<Head><html xmlLang="de" /><body style={{ backgroundColor: "red" }} /></Head>',
    steps: [[{}, '<html xml:lang="de"><body style="background-color:red">']],
  },
  {
    name: "tags whose value is in another attribute",
    app: `<Head>
      <meta name="twitter:label1" value={s.label} /><meta id="config" data-region="eu" />
      <script type="text/plain" data-src="/stats.js"></script><script type="text/plain" data-src="/ads.js"></script>
      <link rel="stylesheet" data-href="/font.css" />
    </Head>`,
    steps: ["Time", "Author"].map((label) => [
      { label },
      `<meta name="twitter:label1" value="${label}"><meta id="config" data-region="eu">
      <script type="text/plain" data-src="/stats.js"></script><script type="text/plain" data-src="/ads.js"></script>
      <link rel="stylesheet" data-href="/font.css">`,
    ]),
  },
  {
    name: "a data attribute that is false",
    components: {
      Page: { setup: 'useHead({ script: [{ type: "text/plain", text: "0", "data-cfasync": false }] });' },
    },
    app: "<Page />",
    steps: [[{}, '<script type="text/plain" data-cfasync="false">0</script>']],
  },
  {
    name: "a meta with no content at all",
    components: {
      Page: {
        setup: `useHead({ meta: [{ name: "darkreader-lock" }, { name: "description", content: undefined }], bodyAttrs: { onClick() {} } });`,
      },
    },
    app: '<Page /><Head><meta name="lock" content="" /></Head>',
    checks: {
      async 'is warned of in development, and content="" is written'(tools) {
        await tools.mount({});
        await tools.expectHead('<meta name="lock" content="">');
        assert.deepEqual(tools.problems, [
          '[masthead] <meta> "darkreader-lock" has no value, so it is not written. Give it content="".',
          "[masthead] The click handler on <body> is never called. Add it with addEventListener.",
        ]);
      },
    },
  },
];
