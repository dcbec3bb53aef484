import { type FoundTag, nameOf, type Page } from "../../read/page.ts";
import { quote, type Rule } from "./rule.ts";

/** Preloads and stylesheets that a bundler adds mean nothing to a crawler. */
const matters = ({ tag, attrs }: FoundTag): boolean =>
  tag !== "link" || !/stylesheet|pre(load|fetch|connect)/i.test(attrs.rel ?? "");

function describe(tag: FoundTag): string {
  const { attrs, text } = tag;
  const name =
    nameOf(tag) ||
    [tag.tag, attrs.rel?.toLowerCase(), attrs.hreflang, attrs["http-equiv"]].filter(Boolean).join(" ");
  return `${name}\n${(text ?? attrs.content ?? attrs.href ?? "").replace(/\s+/g, " ").trim()}`;
}

export const RENDERED_RULES: Record<string, Rule<{ served: Page; rendered: Page; failure?: string }>> = {
  "app-did-not-run": {
    severity: "warning",
    fix: "Make the page work in a browser. Until then nothing is known of what visitors get.",
    find: ({ failure }) => (failure ? [[failure]] : []),
  },
  "rendered-only": {
    severity: "warning",
    fix: "Render it on the server, inject it, or run masthead snapshot.",
    find({ served, rendered }) {
      const known = new Set(served.tags.map(describe));
      const added = rendered.tags
        .filter(matters)
        .map(describe)
        .filter((line) => !known.has(line));
      return added
        .map((line) => line.split("\n"))
        .map(([name, value]) => [`Only visitors get ${name} ${quote(value)}`]);
    },
  },
};
