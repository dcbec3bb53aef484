import { guard } from "./guard.ts";
import { type Attrs, type Listeners, REMOVE_ATTRIBUTE, type Tag, toTag } from "./tag.ts";

export type Props = Readonly<Record<string, unknown>>;

const ALLOWED = ["title", "base", "meta", "link", "style", "script", "noscript"];

export function rejectChild(found: string): never {
  throw new Error(`Head may only contain <${ALLOWED.join(">, <")}>, found ${found}`);
}

/** White space between tags is layout. Any other text is a mistake. */
export function rejectText(text: string): void {
  if (text.trim()) rejectChild(`text ${JSON.stringify(text.trim())}`);
}

/** Validates one tag as a user wrote it, and adds it to `tags` unless it declares nothing. */
export function addTag(tags: Tag[], name: string, props: Props, text = "", listeners: Listeners = {}): void {
  if (!ALLOWED.includes(name)) rejectChild(`<${name}>`);
  const attrs = isPlain(props) ? { ...props } : toAttrs(name, props, listeners);
  const isEmpty =
    name === "meta"
      ? (attrs.content ?? attrs.charset) === undefined
      : name === "link" || name === "base"
        ? !(attrs.href || attrs.imagesrcset || attrs.target)
        : !(text || attrs.src);
  if (isEmpty && !(REMOVE_ATTRIBUTE in attrs)) return;

  const tag = toTag(name, attrs, text && name !== "title" ? guard(name, text) : text);
  if (listeners.load || listeners.error) tag.listeners = listeners;
  tags.push(tag);
}

/** Most tags have only these, as text, and need no more than a copy. */
function isPlain(props: Props): props is Attrs {
  for (const prop in props) {
    const isCommon =
      prop === "content" || prop === "name" || prop === "property" || prop === "rel" || prop === "href";
    if (!isCommon || typeof props[prop] !== "string") return false;
  }
  return true;
}

/** Turns props, in HTML's spelling or React's, into attributes. */
export function toAttrs(tag: string, props: Props, listeners: Listeners = {}): Attrs {
  const attrs: Attrs = {};
  for (const prop in props) {
    const value = props[prop];
    if (value == null || value === false || prop === "children") continue;
    const name = toAttributeName(tag, prop);

    if (typeof value === "function") listeners[name.slice(2)] = value as Listeners[string];
    else if (typeof value === "string") {
      // Solid and Svelte write `false` out as text.
      if (value !== "false" || name !== REMOVE_ATTRIBUTE) attrs[name] = value;
    } else if (value === true) attrs[name] = "";
    else if ((attrs[name] = `${value}`) === `${{}}`)
      throw new Error(`<${tag}> ${prop} must be text, found an object`);
  }
  return attrs;
}

function toAttributeName(tag: string, prop: string): string {
  if (!/^[a-z_:][\w:.-]*$/i.test(prop)) {
    throw new Error(`<${tag}> has an invalid attribute name, ${JSON.stringify(prop)}`);
  }
  const name = prop.toLowerCase();
  return name === "classname" ? "class" : name === "httpequiv" ? "http-equiv" : name;
}
