import { isUrl } from "../../read/download.ts";
import {
  type FoundTag,
  links,
  metas,
  nameOf,
  type Page,
  shareImages,
  titleOf,
  titles,
} from "../../read/page.ts";
import { messageOf } from "../../terminal.ts";
import { problemsOf, quote, type Rule } from "./rule.ts";

const PLACEHOLDER =
  /__[A-Z][A-Z0-9_]{1,60}__|\$[A-Z]{1,30}_[A-Z_]{1,60}|\{\{[^{}]{1,60}\}\}|\$\{[\w. ]{1,60}\}|<%.{1,60}?%>|%[A-Z_]{4,60}%|(?<!\S)%s(?!\S)|\[object Object\]|^(?:undefined|null)$/;

const shareTags = (page: Page): FoundTag[] =>
  page.tags
    .filter((tag) => /^(og:|twitter:|description$)/.test(nameOf(tag)))
    .concat(titles(page), links(page, "canonical"));

const label = (tag: FoundTag): string =>
  nameOf(tag) || (tag.tag === "link" ? `The ${tag.attrs.rel?.toLowerCase()} link` : `The ${tag.tag}`);

/** Measured in UTF-8, whatever the page was saved in. */
const endsPast = ({ html }: Page, { end }: FoundTag, bytes: number): boolean =>
  end > bytes || Buffer.byteLength(html.slice(0, end)) > bytes;

function jsonProblem(text: string): string | undefined {
  try {
    const data: unknown = JSON.parse(text);
    return typeof data === "object" && data ? undefined : "it is no object or array";
  } catch (error) {
    return messageOf(error);
  }
}

export const ERRORS: Record<string, Rule> = {
  "missing-title": {
    severity: "error",
    fix: "Add a <title> with text to the head.",
    find: (page) =>
      titleOf(page)
        ? []
        : [[titles(page).length ? "The title is empty" : "The page has no title", titles(page)[0]]],
  },
  "multiple-titles": {
    severity: "error",
    fix: "Keep one <title>. Browsers read the first.",
    find: (page) => problemsOf(titles(page).slice(1), ({ text }) => `Another title: ${quote(text)}`),
  },
  "multiple-canonicals": {
    severity: "error",
    fix: "Keep one canonical link.",
    find: (page) =>
      problemsOf(links(page, "canonical").slice(1), ({ attrs }) => `Another canonical: ${quote(attrs.href)}`),
  },
  "head-ends-early": {
    severity: "error",
    fix: "Move it to the body. Google ignores the rest of the head.",
    find: ({ intruder }) =>
      intruder ? [[`${intruder.name} is not allowed in the head, and ends it here`, intruder]] : [],
  },
  "share-tag-in-body": {
    severity: "error",
    fix: "Move it into the head, ahead of anything that ends the head.",
    find: (page) => problemsOf(shareTags(page), (tag) => !tag.inHead && `${label(tag)} is in the body`),
  },
  "share-tag-too-late": {
    severity: "error",
    fix: "Move it ahead of inline styles and scripts. Slack reads about 32 KB.",
    find: (page) =>
      problemsOf(
        shareTags(page),
        (tag) => endsPast(page, tag, 32 * 1024) && `${label(tag)} is past the first 32 KB`,
      ),
  },
  "late-charset": {
    severity: "error",
    fix: "Make it the first tag of the head.",
    find: (page) =>
      problemsOf(page.tags, (tag) => {
        const isCharset =
          tag.tag === "meta" &&
          (tag.attrs.charset || tag.attrs["http-equiv"]?.toLowerCase() === "content-type");
        return !!isCharset && endsPast(page, tag, 1024) && "The charset is past the first 1,024 bytes";
      }),
  },
  "relative-url": {
    severity: "error",
    fix: "Write the whole URL, starting with https://.",
    find: (page) =>
      problemsOf([...shareImages(page), ...metas(page, "og:url")], (tag) => {
        const url = tag.attrs.content?.trim() ?? "";
        return !(isUrl(url) && URL.canParse(url)) && `${label(tag)} is not an absolute URL: ${quote(url)}`;
      }),
  },
  "invalid-json-ld": {
    severity: "error",
    fix: "Write it with JSON.stringify, and do not escape it as HTML.",
    find: (page) =>
      problemsOf(page.tags, ({ tag, text = "" }) => {
        const problem = tag === "script" && jsonProblem(text);
        return problem && `The JSON-LD is invalid: ${problem}`;
      }),
  },
  placeholder: {
    severity: "error",
    fix: "Fill it in on the server or in the build, or give it a real default.",
    find: (page) =>
      problemsOf(page.tags, (tag) => {
        // Braces are JSON's own syntax.
        const value =
          tag.tag === "script"
            ? tag.text?.replace(/[{}]/g, "")
            : (tag.text ?? tag.attrs.content ?? tag.attrs.href);
        const found = PLACEHOLDER.exec(value?.trim() ?? "")?.[0];
        return found && `${label(tag)} holds the placeholder ${quote(found)}`;
      }),
  },
};
