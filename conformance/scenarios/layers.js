// Scenarios of a layout and a page, from the markup of each.
const selfClosed = (html) => html.replace(/(<(?:meta|link|base) [^>]*)>/g, "$1 />");

/** What the head is with the page, and that the layout's own tags return without it. */
export const layered = (name, layout, page, together, alone = layout) => ({
  name,
  app: `<Head>${selfClosed(layout)}</Head><If when={s.page}><Head>${selfClosed(page)}</Head></If>`,
  steps: [
    [{ page: true }, together],
    [{}, alone],
    [{ page: true }, together],
  ],
});

export const meta = (name, content, extra = "") =>
  `<meta ${name.startsWith("og:") ? "property" : "name"}="${name}" content="${content}"${extra}>`;

export const link = (rel, href, extra = "") => `<link rel="${rel}" href="${href}"${extra}>`;

export const replaces = (name, layout, page) => layered(name, layout, page, page);

export const addsUp = (name, layout, page) => layered(name, layout, page, layout + page);
