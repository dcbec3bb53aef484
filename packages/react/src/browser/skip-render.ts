import { createElement, type ReactNode, useRef } from "react";
import type { Turn } from "../turn.ts";
import { ReactEntry } from "./place.ts";
import { isRollInUse, nextRank } from "./roll-call.ts";
import { saysTheSame } from "./same-props.ts";

interface Last<Props> {
  given: Props;
  props: Props;
  entry: ReactEntry;
  element?: ReactNode;
}

/** Renders `Declaration`, unless the Head says the same and stands where it stood. React skips an element that it has seen. */
export function useDeclaration<Props>(
  Declaration: (turn: Turn<Props>) => ReactNode,
  given: Props,
): ReactNode {
  // Only a cache: whichever render filled it, the props that it holds equal the ones that it was given.
  const cache = useRef<Last<Props>>(undefined);
  cache.current ??= { given, props: given, entry: new ReactEntry(nextRank()) };
  const last = cache.current;
  const isSame = last.given === given || saysTheSame(last.given, given);
  last.given = given;
  if (!isSame) last.props = given;

  // A hook learns that it has moved from the order in which the others render.
  if (!isSame || isRollInUse() || last.entry.mayHaveMoved()) {
    last.element = createElement(Declaration, { props: last.props, entry: last.entry });
  }
  return last.element;
}
