// Every kind of React component works inside a Head, however it is written.
import assert from "node:assert/strict";

const KINDS = `
  import { Head } from "@masthead/react";
  import * as React from "react";
  const { Component, PureComponent, Profiler, StrictMode, createRef, forwardRef, memo, useImperativeHandle } = React;
  const tag = (name, text) => <meta name={name} content={text} />;

  class Arrow extends Component { render = () => tag("arrow", this.props.text); }
  class Bound extends PureComponent {
    constructor(props) { super(props); this.render = this.render.bind(this); }
    render() { return tag("bound", this.props.text); }
  }
  class Private extends Component {
    #name = "private";
    state = {};
    static getDerivedStateFromProps = ({ text }) => ({ text });
    componentDidMount() { this.setState({ mounted: this.#name }); }
    render() { return tag(this.#name, this.state.text); }
  }
  class Observer extends Component {
    render() {
      Object.defineProperty(this, "render", { value: () => tag("observer", this.props.text) });
      return this.render();
    }
  }
  function Legacy(props) { Component.call(this, props); }
  Legacy.prototype = Object.create(Component.prototype);
  Legacy.prototype.render = function () { return tag("legacy", this.props.text); };
  const Nested = memo(forwardRef(({ text }, ref) => {
    useImperativeHandle(ref, () => "handle");
    return tag("nested", text);
  }));
  const Prop = ({ children }) => children("prop");
  const Root = ({ text }) => <html lang={text}><Prop>{() => tag("inside", text)}</Prop></html>;
  const ref = (value) => void (value && globalThis.log.push(value));
  const instance = createRef();

  export default ({ s: { text } }) => (
    <Head>
      <Arrow text={text} ref={instance} /><Bound text={text} /><Private text={text} /><Observer text={text} />
      <StrictMode><Profiler id="p" onRender={() => {}}><Legacy text={text} /></Profiler></StrictMode>
      <Nested text={text} ref={ref} /><Prop>{(name) => tag(name, text)}</Prop><Root text={text} />
    </Head>
  );`;

const NAMES = ["arrow", "bound", "private", "observer", "legacy", "nested", "prop", "inside"];

export default [
  {
    name: "classes of every style, refs and render props inside Head",
    only: ["react19", "react18"],
    app: { react: KINDS },
    steps: ["de", "fr"].map((text) => [
      { text },
      `<html lang="${text}">${NAMES.map((name) => `<meta name="${name}" content="${text}">`).join("")}`,
    ]),
    checks: {
      async "a ref reaches its component"(tools) {
        await tools.mount({ text: "de" });
        assert.equal((await tools.log())[0], "handle");
      },
    },
  },
  {
    name: "components as the text of a style, and with state in a title",
    only: ["react"],
    app: {
      react: `
        import { Head } from "@masthead/react";
        import { memo, useState } from "react";
        const Css = () => "a>b{top:0}";
        const Count = memo(() => {
          const [count, setCount] = useState(0);
          globalThis.setCount = setCount;
          return count ? ["(", count, ") "] : null;
        });
        export default () => <Head><title><Count />Inbox</title><style><Css /></style></Head>;`,
    },
    steps: [[{}, "<title>Inbox</title><style>a>b{top:0}</style>"]],
    checks: {
      async "the title follows that state"(tools) {
        await tools.hydrate({});
        for (const count of [2, 0]) {
          await tools.meddle((next) => window.setCount(next), count);
          await tools.expectHead(`<title>${count ? "(2) " : ""}Inbox</title><style>a>b{top:0}</style>`);
        }
      },
      "a hand-written push_heads gets the text"({ server, App, propsFor, expectServed }) {
        const heads = [];
        server.renderByHand(App, propsFor({}), (more) => heads.push(...more.map(String)));
        expectServed(heads.join(""), "<title>Inbox</title><style>a>b{top:0}</style>");
      },
    },
  },
  {
    name: "a promise as a child",
    only: ["react19"],
    components: { Unused: { awaits: "so that the server waits" } },
    app: {
      react: `
        import { Head } from "@masthead/react";
        import { Suspense } from "react";
        const [text, tag] = [Promise.resolve("Promised"), Promise.resolve(<meta key="a" name="a" content="1" />)];
        export default () => <div><Suspense><Head><title>{text}</title>{tag}</Head></Suspense></div>;`,
    },
    steps: [[{}, '<title>Promised</title><meta name="a" content="1">']],
  },
  {
    name: "a component that a Head cannot take",
    only: ["react19", "react18"],
    app: {
      react: `
        import { Head } from "@masthead/react";
        import { forwardRef, memo } from "react";
        const Banner = memo(function Banner() { return <div />; });
        const Named = Object.assign(forwardRef((_props, _ref) => <b />), { displayName: "Named" });
        function Forgotten() {}
        const CHILDREN = { memo: <Banner />, named: <title><Named /></title>, function: Forgotten };
        export default ({ s }) => <Head>{CHILDREN[s.child]}</Head>;`,
    },
    checks: {
      "is named in the error"({ render }) {
        assert.throws(() => render({ child: "memo" }), /found <div>, rendered by <Banner>$/);
        assert.throws(() => render({ child: "named" }), /found <b> in place of text, rendered by <Named>$/);
        assert.throws(() => render({ child: "function" }), /found the function Forgotten/);
      },
    },
  },
];
