import { decodePath } from "../../exclude.ts";
import { type FoundTag, isImageTag, nameOf, type Page } from "../../read/page.ts";
import { label, problemsOf, quote, type Rule } from "./rule.ts";

const TEMPLATE_SYNTAX =
  /\{\{[^{}]{1,60}\}\}|\$\{[\w. ]{1,60}\}|<%.{1,60}?%>|(?<!\S)%s(?!\S)|\[object Object\]/;
const VARIABLE = /__[A-Z][A-Z0-9_]{1,60}__|\$[A-Z]{1,30}_[A-Z_]{1,60}|%[A-Z_]{4,60}%/g;
/** In running text a variable may be what the page is about, as $JAVA_HOME is. These are not. */
const FOR_THE_HEAD = /TITLE|DESCRIPTION|(?<![A-Z])(OG|META|SEO|SITE|PAGE|VITE|REACT_APP|PUBLIC)_(?!_)/;
/** A whole part of a title, such as in "undefined | Acme". */
const MISSING_TEXT = /(?<=^|\s[|·•–—:/-]\s)(undefined|null)(?=$|\s[|·•–—:/-]\s)/;
const MISSING_IN_URL = /(?<=^|[/=])(undefined|null)(?=$|[/?&#]|\.\w+$)/;

function inText(text: string): string | undefined {
  const variable = text.match(VARIABLE)?.find((name) => name === text || FOR_THE_HEAD.test(name));
  return TEMPLATE_SYNTAX.exec(text)?.[0] ?? MISSING_TEXT.exec(text)?.[0] ?? variable;
}

/** `address` is where the page was found. A page may well be about `undefined`, and have that in its path. */
function inUrl(given: string, address: string): string | undefined {
  const url = decodePath(given);
  const missing = MISSING_IN_URL.exec(url)?.[0];
  return (
    TEMPLATE_SYNTAX.exec(url)?.[0] ??
    url.match(VARIABLE)?.[0] ??
    (missing && !address.includes(missing) ? missing : undefined)
  );
}

function inJsonLd(text: string, address: string): string | undefined {
  let found: string | undefined;
  try {
    JSON.parse(text, (key, value: unknown) => {
      // A whole article or answer may quote code.
      if (typeof value === "string" && key !== "articleBody" && key !== "text")
        found ??= /^(https?:)?\//.test(value) ? inUrl(value, address) : inText(value.trim());
      return value;
    });
  } catch {
    // That is another rule's finding.
  }
  return found;
}

function placeholderIn(tag: FoundTag, address: string): string | undefined {
  if (tag.tag === "script") return inJsonLd(tag.text ?? "", address);
  const value = (tag.text ?? tag.attrs.content ?? tag.attrs.href ?? "").trim();
  if (
    tag.attrs.href !== undefined ||
    isImageTag(tag) ||
    nameOf(tag) === "og:url" ||
    /^https?:\/\//.test(value)
  )
    return inUrl(value, address);
  const found = inText(value);
  return found && /^(undefined|null)$/.test(found) && value !== found && address.includes(found)
    ? undefined
    : found;
}

export const PLACEHOLDER: Rule<Page & { source: string }> = {
  severity: "error",
  fix: "Fill it in on the server or in the build, or give it a real default.",
  find: (page) =>
    problemsOf(page.tags, (tag) => {
      const found = placeholderIn(tag, page.source);
      return found && `${label(tag)} holds the placeholder ${quote(found)}`;
    }),
};
