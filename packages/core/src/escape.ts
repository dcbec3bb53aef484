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
