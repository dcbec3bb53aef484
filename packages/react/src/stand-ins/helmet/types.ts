// The types of react-helmet-async and of @types/react-helmet.
import type { Attributes as AnyAttributes, Attrs } from "@masthead/core/adapter";
import type { HTMLAttributes, JSX, ReactElement, ReactNode } from "react";

export type Attributes = Record<string, string>;

type OtherAttributes = Record<string, string | number | boolean | null | undefined>;

export type HtmlProps = JSX.IntrinsicElements["html"] & OtherAttributes;
export type BodyProps = JSX.IntrinsicElements["body"] & OtherAttributes;
export type LinkProps = JSX.IntrinsicElements["link"];
export type MetaProps = JSX.IntrinsicElements["meta"] & {
  charset?: string;
  "http-equiv"?: string;
  itemprop?: string;
};
export type TitleProps = HTMLAttributes<HTMLTitleElement>;

export type TagGroup = "baseTag" | "linkTags" | "metaTags" | "noscriptTags" | "scriptTags" | "styleTags";

export type HelmetTags = Partial<Record<TagGroup, Element[]>>;
export type TagList = Record<string, HTMLElement[]>;

export type HelmetClientState = Record<TagGroup, Attrs[]> & {
  title?: string;
  titleAttributes: Attrs;
  htmlAttributes: Attrs;
  bodyAttributes: Attrs;
};
export type StateUpdate = HelmetClientState;
export type HelmetPropsToState = HelmetClientState;

export type OnChangeClientState = (state: HelmetClientState, added: HelmetTags, removed: HelmetTags) => void;

type Entries = readonly (object | false | null | undefined)[];

export interface HelmetProps {
  children?: ReactNode;
  title?: string | readonly string[];
  titleAttributes?: AnyAttributes | TitleProps;
  titleTemplate?: string;
  defaultTitle?: string;
  base?: object;
  meta?: Entries;
  link?: Entries;
  script?: Entries;
  style?: Entries;
  noscript?: Entries;
  htmlAttributes?: AnyAttributes | HtmlProps;
  bodyAttributes?: AnyAttributes | BodyProps;
  onChangeClientState?: OnChangeClientState;
  /** On the server, a `HelmetData` takes this Helmet's tags in place of a provider. */
  helmetData?: { context: Partial<FilledContext> };
  /** `false` writes the document as this Helmet commits, ahead of the layout effects that follow it. */
  defer?: boolean;
  /** Gives the tags that search engines need to `helmet.priority`. */
  prioritizeSeoTags?: boolean;
  /** Ignored: text is always escaped. */
  encodeSpecialCharacters?: boolean;
  /** Ignored, as it is in both libraries. */
  async?: boolean;
}

interface Part<Component> {
  toString(): string;
  toComponent(): Component;
}

export type HelmetDatum = Part<ReactElement[]>;
export type HelmetHTMLBodyDatum = Part<HTMLAttributes<HTMLBodyElement> & Record<string, unknown>>;
export type HelmetHTMLElementDatum = Part<HTMLAttributes<HTMLHtmlElement> & Record<string, unknown>>;

export interface HelmetServerState {
  title: HelmetDatum;
  base: HelmetDatum;
  priority: HelmetDatum;
  meta: HelmetDatum;
  link: HelmetDatum;
  style: HelmetDatum;
  script: HelmetDatum;
  noscript: HelmetDatum;
  htmlAttributes: HelmetHTMLElementDatum;
  bodyAttributes: HelmetHTMLBodyDatum;
}

export interface FilledContext {
  helmet: HelmetServerState;
}
