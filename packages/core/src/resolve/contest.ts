import { CODE } from "../tags/sections.ts";
import type { Source, Tag } from "../tags/tag.ts";
import { withoutStrayDetails } from "./media.ts";

/** The tags that compete under one key. */
interface Contest {
  firstMention: number;
  /** All come from one Head. */
  winners: Tag[];
}

interface Entrant {
  tag: Tag;
  contest: Contest;
  wins: boolean;
  /** Its place within its section. */
  place: number;
}

/** Picks the winners among the tags of all Heads, given in document order, and sorts them for output. */
export function pickWinners(tags: Tag[]): Tag[] {
  const contests = new Map<string, Contest>();
  function contestFor(key: string): Contest {
    const contest = contests.get(key) ?? { firstMention: contests.size, winners: [] };
    if (contest.firstMention === contests.size) contests.set(key, contest);
    return contest;
  }

  const entrants = withoutStrayDetails(tags).map((tag): Entrant => {
    const contest = contestFor(tag.key);
    return { tag, contest, wins: false, place: contest.firstMention };
  });
  for (const entrant of strongestFirst(entrants)) {
    const { tag, contest } = entrant;
    const entered = tag.aliases ? [contest, ...tag.aliases.map(contestFor)] : [contest];
    entrant.wins = entered.every(({ winners }) => hasRoomFor(winners, tag));
    if (entrant.wins) for (const { winners } of entered) winners.push(tag);
  }
  return inOutputOrder(entrants.filter(({ wins }) => wins));
}

const priorityOf = ({ tag }: Entrant): number => tag.source?.priority ?? 0;

function strongestFirst(entrants: Entrant[]): Entrant[] {
  const latestFirst = [...entrants].reverse();
  return entrants.some(priorityOf) ? latestFirst.sort((a, b) => priorityOf(b) - priorityOf(a)) : latestFirst;
}

function hasRoomFor(winners: Tag[], tag: Tag): boolean {
  if (!winners[0]) return true;
  if (winners[0].source !== tag.source) return false;
  return !!tag.identity.repeats || winners.every((winner) => areReadApart(winner, tag));
}

/** A Head may say one thing for readers of `name` and of `property`, or in two languages. */
function areReadApart({ tag, key, attrs }: Tag, other: Tag): boolean {
  const { name, property, lang } = other.attrs;
  const sharesAttribute = (attrs.name && name) || (attrs.property && property);
  const isNamedMeta = tag === "meta" && !!(name || property);
  return key !== other.key || (isNamedMeta && (!sharesAttribute || attrs.lang !== lang));
}

/**
 * An identity keeps the place of its first mention, so a page that repeats a layout's script does not move it
 * behind the scripts that need it. But metas and links that repeat never pass one another within a Head, since
 * one may describe the one before it, as an institution does its author.
 */
function inOutputOrder(winners: Entrant[]): Tag[] {
  let source: Source | undefined;
  let reached: number[] = [];
  for (const winner of winners) {
    const { identity, rank } = winner.tag;
    if (!identity.repeats || rank === CODE) continue;
    if (winner.tag.source !== source) reached = [];
    source = winner.tag.source;
    winner.place = Math.max(winner.place, reached[rank] ?? 0);
    reached[rank] = winner.place;
  }
  return winners.sort((a, b) => a.tag.rank - b.tag.rank || a.place - b.place).map(({ tag }) => tag);
}
