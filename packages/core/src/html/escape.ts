const ENTITIES: Readonly<Record<string, string>> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  // The parser would read a bare one as a line feed.
  "\r": "&#13;",
};

const SPECIAL = /[&<>"\r]/;

/** Escapes text for HTML or XML, as content or as a double-quoted attribute value. */
export const escapeHtml = (text: string): string =>
  SPECIAL.test(text) ? text.replace(/[&<>"\r]/g, (char) => ENTITIES[char] ?? char) : text;

/** One UTF-16 unit as JavaScript and JSON spell it. */
export const toUnicodeEscape = (char: string): string =>
  `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`;
