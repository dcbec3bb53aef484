import { toStatic } from "hoofd";
import { flushSync } from "react-dom";
import { createRoot, hydrateRoot } from "react-dom/client";
import { renderToStaticMarkup, renderToString } from "react-dom/server";
import Helmet from "react-helmet";
import { HelmetData, HelmetProvider } from "react-helmet-async";
import { APPS } from "./apps.jsx";

const PARTS = ["title", "base", "priority", "meta", "link", "style", "script", "noscript"];

const WRITERS = {
  strings: (helmet) =>
    `<html ${helmet.htmlAttributes.toString()}><head>${PARTS.map((part) => helmet[part]?.toString()).join("")}</head><body ${helmet.bodyAttributes.toString()}>`,
  components: (helmet) =>
    renderToStaticMarkup(
      <html {...helmet.htmlAttributes.toComponent()}>
        <head>{PARTS.map((part) => helmet[part]?.toComponent())}</head>
        <body {...helmet.bodyAttributes.toComponent()} />
      </html>,
    ),
};

function writeHoofd({ lang, title, metas, links }) {
  const tags = (name, list) =>
    list
      .map(
        (tag) =>
          `<${name}${Object.entries(tag)
            .map(([key, value]) => ` ${key}="${value}"`)
            .join("")}>`,
      )
      .join("");
  return `<html lang="${lang}"><title>${title}</title>${tags("meta", metas)}${tags("link", links)}`;
}

function readServerState(name, page) {
  const App = APPS[name];
  const [context, helmetData] = [{}, new HelmetData({})];
  renderToString(<App page={page} context={context} helmetData={helmetData} />);
  if (name === "Hoofd") return toStatic();
  return name === "WithData" ? helmetData.context.helmet : (context.helmet ?? Helmet.renderStatic());
}

export const serve = (name, page, writer) =>
  (name === "Hoofd" ? writeHoofd : WRITERS[writer])(readServerState(name, page));

export const priorityOf = (name, page) => readServerState(name, page).priority.toString();

/** As test suites do under jsdom. */
export function serveBesideDocument(name, page) {
  Helmet.canUseDOM = false;
  HelmetProvider.canUseDOM = false;
  return serve(name, page, "strings");
}

const helmetData = new HelmetData({});
let root;
export function show(name, page) {
  const App = APPS[name];
  root ??= createRoot(document.getElementById("app"));
  flushSync(() => root.render(<App page={page} helmetData={helmetData} />));
}

export function hydrate(name, page) {
  const App = APPS[name];
  root = hydrateRoot(document.getElementById("app"), <App page={page} helmetData={helmetData} />);
}

export { Helmet };
