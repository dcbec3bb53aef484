import { decodeHTML } from "entities/decode";
import MagicString from "magic-string";
import { type ESTree, type Plugin, parseSync, Visitor } from "vite";

const TEXT_TAGS = ["title", "script", "style"];
const JOIN = "__mastheadText";
// A declaration is hoisted, so it can stand at the end and shift no line.
const JOIN_SOURCE = `\nfunction ${JOIN}(part) {
  if (typeof part === "function") return ${JOIN}(part());
  if (Array.isArray(part)) return part.map(${JOIN}).join("");
  return part == null || typeof part === "boolean" ? "" : String(part);
}\n`;

/**
 * Solid's compiler puts hydration comments between the parts of `<title>Posts ({n()})</title>`, where they are
 * text. This joins the parts into one expression before it runs.
 */
export function solidText(): Plugin {
  let usesSolid = false;
  return {
    name: "masthead:solid-text",
    enforce: "pre",
    configResolved({ plugins }) {
      usesSolid = plugins.some(({ name }) => /^(vite-plugin-)?solid($|:)/.test(name));
    },
    transform: {
      // Ahead of Solid's plugin, wherever the two stand in the list.
      order: "pre",
      filter: { id: /\.[cm]?[jt]sx($|\?)/, code: /<(title|script|style)[\s>]/ },
      handler: (code, id) => (usesSolid ? joinText(code, id) : undefined),
    },
  };
}

function joinText(code: string, id: string): { code: string; map: string } | undefined {
  const { program, errors } = parseSync(id.replace(/\?.*/, ""), code);
  // Solid's compiler reports the syntax error.
  if (errors.length) return;

  const output = new MagicString(code);
  new Visitor({
    JSXElement(element) {
      const { name } = element.openingElement;
      if (name.type === "JSXIdentifier" && TEXT_TAGS.includes(name.name)) joinChildren(element, code, output);
    },
  }).visit(program);

  if (!output.hasChanged()) return;
  output.append(JOIN_SOURCE);
  return {
    code: output.toString(),
    map: output.generateMap({ hires: true, source: id, includeContent: true }).toString(),
  };
}

function joinChildren(
  { children, openingElement, closingElement }: ESTree.JSXElement,
  code: string,
  output: MagicString,
): void {
  const textOf = ({ start, end }: ESTree.Span): string => decodeHTML(trimJsxText(code.slice(start, end)));
  const isSilent = (child: ESTree.JSXChild): boolean =>
    child.type === "JSXExpressionContainer"
      ? child.expression.type === "JSXEmptyExpression"
      : child.type === "JSXText" && !textOf(child);
  const parts = children.filter((child) => !isSilent(child));
  const isText = parts.every(({ type }) => type === "JSXText" || type === "JSXExpressionContainer");
  if (!closingElement || !isText || parts.every(({ type }) => type === "JSXText")) return;

  for (const child of children) {
    if (isSilent(child)) output.remove(child.start, child.end);
    else if (child.type === "JSXText")
      output.update(child.start, child.end, `${JSON.stringify(textOf(child))}, `);
    else output.update(child.start, child.start + 1, "(").update(child.end - 1, child.end, "), ");
  }
  output.appendLeft(openingElement.end, `{${JOIN}([`).prependRight(closingElement.start, "])}");
}

/** JSX drops the white space around line breaks, and joins the lines with a space. */
const trimJsxText = (text: string): string =>
  text
    .split(/[ \t]*\r?\n[ \t]*/)
    .filter(Boolean)
    .join(" ");
