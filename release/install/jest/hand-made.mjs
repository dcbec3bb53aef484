// The ESM and CommonJS copies together: on a server, and in a jsdom whose only globals are `window` and `document`.
import { execFileSync } from "node:child_process";
import { createRequire } from "node:module";
import { JSDOM } from "jsdom";

const isBrowser = process.argv[2] === "browser";
if (isBrowser) {
  globalThis.window = new JSDOM("<div></div>").window;
  globalThis.document = window.document;
  globalThis.navigator ??= window.navigator;
}
const { createElement, Fragment } = await import("react");
const esm = await import("@masthead/react");
const commonjs = createRequire(import.meta.url)("./node_modules/@masthead/react/dist/cjs/index.js");
if (esm.Head === commonjs.Head) throw new Error("Expected two copies");

const App = () =>
  createElement(
    Fragment,
    null,
    createElement(esm.Head, { titleTemplate: "%s | From ESM" }),
    createElement(commonjs.Seo, { title: "From CommonJS", url: "https://site.test/" }),
  );

if (isBrowser) {
  const [{ createRoot }, { flushSync }] = await Promise.all([
    import("react-dom/client"),
    import("react-dom"),
  ]);
  flushSync(() => createRoot(document.querySelector("div")).render(createElement(App)));
  esm.Head.flush();
  console.log(document.title);
} else {
  const { render } = await import("@masthead/react/server");
  console.log(render(App).tags[0].text);
  execFileSync(process.execPath, ["hand-made.mjs", "browser"], { stdio: "inherit" });
}
