import { CANONICAL_KEY, identify } from "./identity.ts";

export type Attrs = Record<string, string>;
export type Listeners = Record<string, (event: Event) => void>;
export type TitleTemplate = string | ((title: string) => string) | null;

/** Stands for one Head. Tags that share it were declared together. */
export interface Source {
  priority: number;
}

/**
 * One thing that a Head declares. Beside the elements there are `html` and `body`, each with a single
 * attribute or class, and `titleTemplate` and `defaultTitle`, so that one contest settles them all.
 */
export interface Tag {
  tag: string;
  attrs: Attrs;
  text: string;
  /** The identity: tags with one key compete. */
  key: string;
  /** The section of the head that the tag belongs in. */
  rank: number;
  /** It wins its identity and writes nothing. */
  removes: boolean;
  source?: Source;
  listeners?: Listeners;
  template?: TitleTemplate;
  /** On the server's tags: which Head wrote it. See `owner.ts`. */
  owner?: string;
  fingerprint?: string;
}

/** Makes a tag from parts that are already in their HTML form. */
export function toTag(tag: string, attrs: Attrs, text = ""): Tag {
  // The fields that every render sets are there from the start, so that all tags have one shape.
  const made: Tag = {
    tag,
    attrs,
    text,
    key: "",
    rank: 0,
    removes: REMOVE_ATTRIBUTE in attrs,
    source: undefined,
    owner: undefined,
  };
  identify(made);
  return made;
}

export const REMOVE_ATTRIBUTE = "data-head-remove";

export const isRootAttribute = ({ tag }: Tag): boolean => tag === "html" || tag === "body";

export const isElement = (tag: Tag): boolean => !isRootAttribute(tag) && !tag.removes;

/** Browsers and crawlers read only one of these, so the template's gives way to a Head's. */
export const canBeShadowed = ({ tag, key }: Tag): boolean =>
  tag === "meta" || tag === "title" || tag === "base" || key === CANONICAL_KEY;

/** One tag per attribute, and one per class, since classes add up. */
export const toRootTags = (root: string, attrs: Attrs): Tag[] =>
  Object.entries(attrs).flatMap(([name, value]) =>
    (name === "class" ? (value.match(/\S+/g) ?? []) : [value]).map((part) => toTag(root, { [name]: part })),
  );
