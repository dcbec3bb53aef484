import assert from "node:assert/strict";
import { createTemplate } from "@masthead/core/server";
import { createHead, prepareTemplate, transformHtmlTemplate } from "unhead/server";
import { inTurns, mapValues, report, timed } from "./measure.js";
import { POSTS } from "./workload.js";

const preloads = Array.from(
  { length: 12 },
  (_, index) => `<link rel="modulepreload" crossorigin href="/assets/chunk-${index}-4f9a1c2e.js">`,
);
const html = `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>Acme</title>
    <meta name="description" content="The journal of Acme">
    <meta property="og:image" content="https://acme.test/default.png">
    <link rel="icon" href="/icon.svg">
    <script type="module" crossorigin src="/assets/index-4f9a1c2e.js"></script>
    ${preloads.join("\n    ")}
    <link rel="stylesheet" crossorigin href="/assets/index-4f9a1c2e.css">
  </head>
  <body>
    <div id="app">${"<p>A placeholder line that shows until the app has loaded.</p>".repeat(9)}</div>
  </body>
</html>`;

const [{ title, summary, image }] = POSTS;
const input = () => ({
  title,
  meta: [
    { name: "description", content: summary },
    { property: "og:image", content: image },
  ],
});

function withUnhead(template) {
  const head = createHead({ disableDefaults: true });
  head.push(input());
  return transformHtmlTemplate(head, template);
}

const [ours, theirs] = [createTemplate(html), prepareTemplate(html)];
const cases = {
  "a reused template": { Masthead: () => ours.render({ head: input() }), Unhead: () => withUnhead(theirs) },
  "a new template": {
    Masthead: () => createTemplate(html).render({ head: input() }),
    Unhead: () => withUnhead(html),
  },
};
for (const [name, contenders] of Object.entries(cases)) {
  for (const render of Object.values(contenders)) assert.ok(render().includes(image));
  report(`Three tags into ${name} of ${html.length} bytes`, await inTurns(mapValues(contenders, timed)));
}
