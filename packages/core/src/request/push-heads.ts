import { withKinds } from "../tags/create-tag.ts";
import { isElement, type TagFields } from "../tags/tag.ts";
import { serializeTag } from "../write/string/serialize.ts";

/** One tag of a Head. As a string it is escaped HTML with an id. */
export class SubHead {
  readonly declared: TagFields;

  constructor(declared: TagFields) {
    this.declared = declared;
  }

  /** Empty for what only has an effect once resolved, such as a title template. */
  toString(): string {
    const [tag] = withKinds([this.declared]);
    return tag && isElement(tag) ? serializeTag(tag) : "";
  }
}

/** A Head's tags, or a way to read them from the markup inside its marker. */
export type Declared = TagFields[] | ((markup: string) => TagFields[]);

/** The value of `HeadContext`. */
export interface PushHeads {
  (sub_heads: SubHead[]): unknown;
  /** Only the render helpers have this: they read the Heads' order from markers in the body. */
  mark?(declared: Declared, id: string, leavesComment?: boolean): number;
  /** Only the render helpers have this: takes the tags of a hook, which can leave no marker. */
  hook?(tags: TagFields[], id: string): void;
}
