import { LATE_SCRIPT } from "#late-script";
import { groupBy } from "../group.ts";
import { ownerOf } from "../handover/owner.ts";
import { digestOf, type Form, type Step } from "../handover/patches.ts";
import { toAsciiJson, toRecord } from "../handover/records.ts";
import { isExecutable, runsOrLoads } from "../tags/code.ts";
import { isCopy } from "../tags/fingerprint.ts";
import {
  isElement,
  isRootPart,
  POSITION_ATTRIBUTE,
  positionOf,
  type RootPart,
  type Tag,
} from "../tags/tag.ts";
import { isInTemplate, isShadowed, ownTagsOf } from "../template/own-tags.ts";
import { guardRawText } from "../validate/raw-text.ts";
import { serializeAttrs, serializeTag } from "../write/serialize.ts";

const RECEIVE = 'document[Symbol.for("masthead.patch")]';
const MOVE_TO_START = `document.querySelector("body>:not([${POSITION_ATTRIBUTE}])").before(document.currentScript.previousSibling)`;

/**
 * Returns a function that gives the script to bring the browser's head up to date, or "" when it is.
 * `readTemplate` gives the template's HTML, and is called only when a patch needs it.
 */
export function createPatcher(
  shell: Tag[],
  readTemplate: () => string,
  nonce?: string,
): (tags: Tag[]) => string {
  let sent = shell;
  let ownTags: Tag[] | undefined;
  let setup = guardRawText("script", LATE_SCRIPT);
  let hasLateScript = false;
  /**
   * The parser would run a script for the body ahead of one that a patch has added to the head. So it follows that
   * one into the head, and the browser moves it at hydration.
   */
  const queued = new Set<string>();
  const patchedAmong = (tags: Tag[]): Tag[] => [
    ...tags.filter((tag) => !positionOf(tag)),
    ...tags.filter((tag) => positionOf(tag) && queued.has(tag.key)),
  ];

  return (tags) => {
    if (areAlike(sent, tags)) return "";
    ownTags ??= ownTagsOf(readTemplate());
    const added = tags.filter((tag) => !sent.some((other) => isCopy(other, tag)));
    hasLateScript ||= added.some((tag) => !positionOf(tag) && isExecutable(tag) && tag.attrs.src);
    if (hasLateScript) for (const tag of added) if (isExecutable(tag)) queued.add(tag.key);
    const steps = stepsBetween(patchedAmong(sent), patchedAmong(tags), ownTags);
    const script = (code: string): string =>
      `<script${serializeAttrs(nonce ? { nonce } : {})}>${code}</script>`;
    // A patch stands at the end of the body, so a late tag for the body needs no step.
    const inBody = added
      .filter((tag) => positionOf(tag) && !queued.has(tag.key))
      .map((tag) => serializeTag(tag) + (positionOf(tag) === "body-start" ? script(MOVE_TO_START) : ""));
    const html = script(`${setup}${RECEIVE}(${toAsciiJson(steps)})`) + inBody.join("");
    sent = tags;
    setup = "";
    return html;
  };
}

const areAlike = (before: Tag[] = [], after: Tag[] = []): boolean =>
  before.length === after.length &&
  before.every((tag, index) => isCopy(tag, after[index] as Tag) && tag.owner === after[index]?.owner);

function stepsBetween(sent: Tag[], wanted: Tag[], template: Tag[]): Step[] {
  const [before = [], after = []] = [sent, wanted].map((tags) =>
    tags.filter((tag) => !isInTemplate(tag, template)),
  );
  const [oldGroups, newGroups] = [groupBy(before, ({ key }) => key), groupBy(after, ({ key }) => key)];
  /** The tags of one key are replaced together, which keeps their order. */
  const stays = (tag: Tag, others: Map<string, Tag[]>): boolean =>
    runsOrLoads(tag)
      ? !!others.get(tag.key)?.some((other) => isCopy(other, tag))
      : areAlike(oldGroups.get(tag.key), newGroups.get(tag.key));

  const gone = before.filter((tag) => !stays(tag, newGroups));
  const added = new Set(after.filter((tag) => !stays(tag, oldGroups)));
  const steps = gone.map((tag): Step => ["remove", digestOf(tag)]);

  for (const own of template.filter(({ identity }) => identity.shadows)) {
    const isHidden = isShadowed(own, after);
    if (isHidden !== isShadowed(own, before)) steps.push([isHidden ? "hide" : "show", digestOf(own)]);
  }
  after.forEach((tag, index) => {
    if (added.has(tag)) {
      const next = after.slice(index).find((other) => isElement(other) && !added.has(other));
      const record = toRecord(tag, ownerOf(tag));
      steps.push(next ? ["add", record, formOf(tag), digestOf(next)] : ["add", record, formOf(tag)]);
    } else if (!oldGroups.get(tag.key)?.some(({ owner }) => owner === tag.owner)) {
      steps.push(["own", digestOf(tag), ownerOf(tag)]);
    }
  });
  return [
    ...steps,
    ...rootSteps(gone.filter(isRootPart), [...added].filter(isRootPart), template.filter(isRootPart)),
  ];
}

function formOf(tag: Tag): Form {
  if (!isElement(tag)) return "comment";
  return tag.identity.sort === "verification" ? "both" : "element";
}

function rootSteps(gone: RootPart[], added: RootPart[], template: RootPart[]): Step[] {
  const defaultOf = ({ key }: RootPart): RootPart | undefined => template.find((own) => own.key === key);
  const set = ({ tag, part, name }: RootPart, value: string | undefined): Step =>
    value === undefined ? ["set", { tag, part, name }] : ["set", { tag, part, name }, value];
  return [
    ...gone.map((part) => set(part, defaultOf(part)?.value)),
    ...added.map((part) => set(part, part.value)),
    ...added.flatMap((part) => defaultOf(part) ?? []).map((own): Step => ["add", toRecord(own), "comment"]),
  ];
}
