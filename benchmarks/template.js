import assert from "node:assert/strict";
import { createTemplate } from "@masthead/core/server";
import { createHead, prepareTemplate, transformHtmlTemplate } from "unhead/server";
import { inTurns, mapValues, report, timed } from "./measure.js";
import { indexHtml, POSTS } from "./workload.js";

const html = indexHtml("<p>A placeholder line that shows until the app has loaded.</p>".repeat(9));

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
