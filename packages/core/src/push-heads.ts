import { DEFAULT_TITLE_KEY, TEMPLATE_KEY } from "./identity.ts";
import { UNMARKED } from "./owner.ts";
import { serializeTag } from "./serialize.ts";
import { isElement, type Tag } from "./tag.ts";

/** One tag of a Head. As a string it is escaped HTML with an id. */
export class SubHead {
  readonly declared: Tag;

  constructor(declared: Tag) {
    this.declared = declared;
  }

  /** Empty for what only has an effect once resolved, such as a title template. */
  toString(): string {
    const { declared } = this;
    const isSetting = declared.key === TEMPLATE_KEY || declared.key === DEFAULT_TITLE_KEY;
    return isElement(declared) && !isSetting ? serializeTag(declared) : "";
  }
}

/** A Head's tags, or a way to read them from the markup inside its marker. */
export type Declared = Tag[] | ((markup: string) => Tag[]);

/** The value of `HeadContext`. */
export interface PushHeads {
  (sub_heads: SubHead[]): unknown;
  /** Only the render helpers have this: they read the Heads' order from markers in the body. */
  mark?(declared: Declared, id: string): number;
  /** Only the render helpers have this: takes the tags of a hook, which can leave no marker. */
  hook?(tags: Tag[], id: string): void;
}

/** A Head renders this element, with what `mark` returned as its `n`. The render helper removes it. */
export const MARKER = "masthead-head";

/** Hands over tags that leave no marker in the body. */
export function pushTags(push_heads: PushHeads | null | undefined, tags: Tag[], id: string): void {
  if (!push_heads) {
    throw new Error(
      'Head found no push_heads on the server. Render with render() from the adapter\'s "/server" entry, ' +
        "or give HeadContext a function: sub_heads => heads.push(...sub_heads)",
    );
  }
  for (const tag of tags) tag.owner = UNMARKED + id;
  if (push_heads.hook) push_heads.hook(tags, id);
  else push_heads(tags.map((tag) => new SubHead(tag)));
}
