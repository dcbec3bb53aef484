import type { AttributeValue, HeadOptions } from "./head-options.ts";

/** A value, or a function that is called for it on every update. */
export type Lazy<Value> = Value | (() => Value);

export type Text = string | number | null | undefined;

/** The attributes of one tag. `onLoad` and `onError` are listeners. A list as `content` is a meta for each. */
export interface TagInput {
  onLoad?: (event: Event) => void;
  onError?: (event: Event) => void;
  [attribute: string]: AttributeValue | readonly AttributeValue[] | ((event: Event) => unknown);
}

/** A script, style or noscript. An object as `text` is written as JSON. */
export interface TextTagInput {
  text?: Lazy<Text | object>;
  onLoad?: (event: Event) => void;
  onError?: (event: Event) => void;
  [attribute: string]: AttributeValue | object;
}

export type List<Item> = Lazy<readonly (Item | false | null | undefined)[] | null | undefined>;

export interface HeadObject extends HeadOptions {
  title?: Lazy<Text>;
  base?: TagInput;
  meta?: List<TagInput>;
  link?: List<TagInput>;
  script?: List<TextTagInput | string>;
  style?: List<TextTagInput | string>;
  noscript?: List<TextTagInput | string>;
  /** hoofd's name for `htmlAttrs.lang`. */
  language?: string;
  /** hoofd's name for `meta`. */
  metas?: List<TagInput>;
  /** hoofd's name for `link`. */
  links?: List<TagInput>;
  /** hoofd's name for `script`. */
  scripts?: List<TextTagInput>;
}

/** A meta descriptor, as in Remix and React Router. */
export type Descriptor =
  | { title: Text }
  | { "script:ld+json": object }
  | ({ tagName: "meta" | "link" | "base" | "script" | "style" | "noscript" } & TextTagInput)
  | ((
      | { name: string }
      | { property: string }
      | { httpEquiv: string }
      | { charSet: string }
      | { itemProp: string }
      | { itemprop: string }
    ) &
      TagInput);

export type HeadInput = HeadObject | readonly (Descriptor | false | null | undefined)[];

/** What `useHead` and the store take. Nothing declares nothing. */
export type LazyInput = Lazy<HeadInput | null | undefined>;
