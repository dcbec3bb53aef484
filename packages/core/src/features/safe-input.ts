// An allowlist: what is not named here is dropped, whatever it is.

import type { HeadObject, TagInput, TextTagInput } from "../declare/input-types.ts";
import { JSON_LD } from "../declare/json-ld.ts";
import type { Props } from "../validate/attributes.ts";
import { expectKeys, isRecord } from "../validate/expect.ts";
import { resolveUrl } from "./seo/values.ts";

export interface SafeOptions {
  /** Told of each thing that is dropped, with its place in the data, such as `meta[2]` or `link[0].onload`. */
  onDrop?: (path: string, value: unknown) => void;
}

type Drop = (path: string, value: unknown) => undefined;
type Fields = Record<string, string>;

const DESCRIPTIVE_NAME =
  /^(title|image|thumbnail|description|(news_)?keywords|author|creator|publisher|copyright|generator|rating|application-name|theme-color|robots|\w+bot(-news)?|(og|twitter|article|book|profile|product|music|video|place):[\w:.-]+|(citation_|dc\.|dcterms\.|geo\.)[\w.]+)$/i;
const URL_NAME = /(^|[:_])(url|src|image|thumbnail|video|audio|player|stream)$/i;
const HARMLESS_REL =
  /^(canonical|alternate|prev|next|author|license|help|(shortcut )?icon|apple-touch-icon)$/i;
const ATTRIBUTES = {
  meta: /^(name|property|itemprop|content|media|lang)$/,
  link: /^(rel|href|hreflang|type|media|sizes|title)$/,
  htmlAttrs: /^(lang|dir)$/,
};
const TEXT_KEYS = ["text", "textContent", "innerHTML", "children"];

/**
 * For head data from a CMS or from users. Keeps the title, descriptive metas, harmless links, JSON-LD and the
 * language. Nothing in the result can run code or redirect, and no data makes it throw.
 */
export function safeInput(data: unknown, options: SafeOptions = {}): HeadObject {
  expectKeys({ ...options }, ["onDrop"], "safeInput()");
  const drop: Drop = (path, value) => void (value == null || options.onDrop?.(path, value));
  const [meta, link, script]: [TagInput[], TagInput[], TextTagInput[]] = [[], [], []];
  const head: HeadObject = { meta, link, script };

  function addTag(name: unknown, entry: unknown, path: string): void {
    if (!isRecord(entry)) drop(path, entry || undefined);
    else if (name === "meta") meta.push(...safeMetas(entry, path, drop));
    else if (name === "link") link.push(...safeLinks(entry, path, drop));
    else if (name === "script") script.push(...safeScripts(entry, path, drop));
    else drop(path, entry);
  }

  function addKey(key: string, value: unknown, path: string): void {
    const list = /^(meta|link|script)s?$/.exec(key)?.[1];
    if (list && Array.isArray(value)) {
      for (const [index, entry] of value.entries()) addTag(list, entry, `${path}[${index}]`);
    } else if ((key === "title" || key === "defaultTitle" || key === "titleTemplate") && isText(value)) {
      head[key] = `${value}`;
    } else if (key === "language" && isText(value)) head.language = `${value}`;
    else if (key === "htmlAttrs" && isRecord(value))
      head.htmlAttrs = pick(value, ATTRIBUTES.htmlAttrs, path, drop);
    else drop(path, value);
  }

  function addDescriptor(descriptor: unknown, path: string): void {
    if (!isRecord(descriptor)) {
      drop(path, descriptor || undefined);
      return;
    }
    const { tagName, "script:ld+json": text, ...props } = descriptor;
    if (text) addTag("script", { type: JSON_LD, text }, path);
    else if (!tagName && Object.keys(props).join() === "title") addKey("title", props.title, path);
    else addTag(tagName ?? "meta", props, path);
  }

  if (Array.isArray(data)) for (const [index, one] of data.entries()) addDescriptor(one, `[${index}]`);
  else if (isRecord(data)) for (const [key, value] of Object.entries(data)) addKey(key, value, key);
  else drop("", data);
  return head;
}

const isText = (value: unknown): value is string | number =>
  typeof value === "string" || typeof value === "number";

const isWebUrl = (url: string): boolean => /^https?:/.test(resolveUrl(url, "https://site.invalid") ?? "");

function pick(entry: Props, allowed: RegExp, path: string, drop: Drop): Fields {
  const fields: Fields = {};
  for (const [key, value] of Object.entries(entry)) {
    if (allowed.test(key.toLowerCase()) && isText(value)) fields[key.toLowerCase()] = `${value}`;
    else drop(`${path}.${key}`, value);
  }
  return fields;
}

/** The tag if `isSafe` holds for its allowed attributes. Otherwise all of it is reported, and not its parts. */
function keepIf(
  isSafe: (fields: Fields) => boolean,
  entry: Props,
  allowed: RegExp,
  path: string,
  drop: Drop,
): Fields[] {
  if (isSafe(pick(entry, allowed, path, () => undefined))) return [pick(entry, allowed, path, drop)];
  drop(path, entry);
  return [];
}

function safeMetas(entry: Props, path: string, drop: Drop): Fields[] {
  function isSafe({ name, property, itemprop, content }: Fields): boolean {
    const names = [name, property].filter((one) => one !== undefined);
    const holdsUrl = [...names, itemprop ?? ""].some((one) => URL_NAME.test(one));
    const isDescriptive =
      (names.length > 0 || !!itemprop) && names.every((one) => DESCRIPTIVE_NAME.test(one));
    return isDescriptive && content !== undefined && (!holdsUrl || isWebUrl(content));
  }
  const contents: unknown[] = Array.isArray(entry.content) ? entry.content : [entry.content];
  return contents.flatMap((content) => keepIf(isSafe, { ...entry, content }, ATTRIBUTES.meta, path, drop));
}

const safeLinks = (entry: Props, path: string, drop: Drop): Fields[] =>
  keepIf(
    ({ rel = "", href }) => HARMLESS_REL.test(rel) && !!href && isWebUrl(href),
    entry,
    ATTRIBUTES.link,
    path,
    drop,
  );

function safeScripts(entry: Props, path: string, drop: Drop): TextTagInput[] {
  const key = TEXT_KEYS.find((name) => entry[name]);
  const text = entry.type === JSON_LD && key ? toPlainJson(entry[key]) : undefined;
  if (!text) return drop(path, entry) ?? [];
  for (const [name, value] of Object.entries(entry))
    if (name !== "type" && name !== key) drop(`${path}.${name}`, value);
  return [{ type: JSON_LD, text }];
}

function toPlainJson(value: unknown): object | undefined {
  try {
    const parsed: unknown = JSON.parse(JSON.stringify(typeof value === "string" ? JSON.parse(value) : value));
    return typeof parsed === "object" && parsed ? parsed : undefined;
  } catch {
    return;
  }
}
