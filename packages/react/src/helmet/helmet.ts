import { type Attributes, expectKeys, expectShape, isRecord, type Props } from "@masthead/core/adapter";
import { createElement, type ReactElement, type ReactNode } from "react";
import { Head } from "../head.ts";
import { type OnChangeClientState, useClientState } from "./client-state.ts";

export interface HelmetProps {
  children?: ReactNode;
  title?: string | readonly string[];
  titleAttributes?: Attributes;
  titleTemplate?: string;
  defaultTitle?: string;
  base?: object;
  meta?: readonly object[];
  link?: readonly object[];
  script?: readonly object[];
  style?: readonly object[];
  noscript?: readonly object[];
  htmlAttributes?: Attributes;
  bodyAttributes?: Attributes;
  onChangeClientState?: OnChangeClientState;
  /** Ignored: the head is always written before paint. */
  defer?: boolean;
  /** Ignored: text is always escaped. */
  encodeSpecialCharacters?: boolean;
  /** Ignored: share tags always come first. */
  prioritizeSeoTags?: boolean;
}

const LISTS = ["meta", "link", "style", "script", "noscript"] as const;
const KEYS = [
  ...LISTS,
  "children",
  "title",
  "titleAttributes",
  "titleTemplate",
  "defaultTitle",
  "base",
  "htmlAttributes",
  "bodyAttributes",
  "onChangeClientState",
  "defer",
  "encodeSpecialCharacters",
  "prioritizeSeoTags",
];

/** react-helmet-async's component, as a Head. */
export function Helmet(props: HelmetProps): ReactNode {
  expectKeys({ ...props }, KEYS, "<Helmet>");
  const { title, titleAttributes, titleTemplate, defaultTitle, base, htmlAttributes, bodyAttributes } = props;
  useClientState(props.onChangeClientState);

  const lists = LISTS.map((name) => {
    const list = props[name] ?? [];
    expectShape(Array.isArray(list), `<Helmet> ${name}`, "an array", list);
    return list.map((entry, index) => toElement(name, entry, index));
  });
  return createElement(
    Head,
    { titleTemplate, defaultTitle, htmlAttrs: htmlAttributes, bodyAttrs: bodyAttributes },
    createElement("title", titleAttributes, title),
    base && toElement("base", base, 0),
    ...lists,
    props.children,
  );
}

function toElement(name: string, entry: unknown, index: number): ReactElement {
  expectShape(isRecord(entry), `<Helmet> ${name}[${index}]`, "an object of attributes", entry);
  const { innerHTML, cssText, ...attributes } = entry as Props;
  return createElement(name, { ...attributes, key: index }, (innerHTML ?? cssText) as string | undefined);
}
