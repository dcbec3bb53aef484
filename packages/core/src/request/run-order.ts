import { UNMARKED } from "../handover/owner.ts";
import type { TagFields } from "../tags/tag.ts";
import { type RenderedHead, serialize } from "../write/serialize.ts";
import { resolveDeclared, tagsOfSubHead } from "./collector.ts";
import type { Declared, PushHeads, SubHead } from "./push-heads.ts";

/** For a host that never shows its HTML, so that no marker can be read. Its Heads rank by when they ran. */
export function collectInRunOrder(): { push_heads: PushHeads; render(): RenderedHead } {
  const heads: { declared: Declared; id: string }[] = [];
  const add = (declared: Declared, id: string): undefined => void heads.push({ declared, id });

  function tagsOf({ declared, id }: (typeof heads)[number]): TagFields[] {
    const tags = typeof declared === "function" ? declared("") : declared;
    for (const tag of tags) tag.owner = UNMARKED + id;
    return tags;
  }
  return {
    push_heads: Object.assign((sub_heads: SubHead[]) => add(sub_heads.flatMap(tagsOfSubHead), ""), {
      mark: add,
      hook: add,
    }),
    render: () => serialize(resolveDeclared(heads.flatMap(tagsOf))),
  };
}
