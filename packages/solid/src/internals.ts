// How Solid 1 and 2 differ, and the private fields we read. The server's own are in server/internals.ts.
import { compareInTree } from "@masthead/core/adapter";
import {
  type Context,
  createContext,
  createEffect,
  createRoot,
  getOwner,
  type JSX,
  sharedConfig,
} from "solid-js";

/** In Solid 2 a context is its own provider. */
export const isSolid2: boolean = /* @__PURE__ */ (() => typeof createContext() === "function")();

export type Provider<Value> = (props: { value: Value; children: JSX.Element }) => JSX.Element;

export const providerOf = <Value>(context: Context<Value>): Provider<Value> =>
  context.Provider ?? (context as unknown as Provider<Value>);

/** Tracks `compute`, and hands its result to `apply` once it is committed. */
export function watch<Value>(compute: () => Value, apply: (value: Value) => void): void {
  if (isSolid2)
    (createEffect as (compute: () => Value, handlers: object) => void)(compute, {
      effect: apply,
      error: rethrow,
    });
  else createEffect(() => apply(compute()));
}

/** Solid 2 would only log the error, and no boundary would hear of it. */
function rethrow(error: unknown): never {
  throw error;
}

/** Runs `body` under one owner on both sides, so that what it creates cannot shift Solid 2's hydration ids. */
export const isolate = <Result>(body: () => Result): Result => (isSolid2 ? createRoot(body) : body());

export interface Owner {
  id?: string;
  owner?: Owner | null;
  owned?: Owner[] | null;
  _parent?: Owner | null;
}

/**
 * A provider takes up a hydration id, so a client without it would not find the server's nodes. As the
 * outermost component this one takes none.
 */
export function withoutHydrationId<Value>(provide: Provider<Value>): Provider<Value> {
  return (props) => {
    const owner = getOwner() as Owner | null;
    const hydration = sharedConfig.context;
    if (!isSolid2 && hydration?.id === "0") hydration.id = "";
    if (!isSolid2 || owner?.id !== "") return provide(props);
    return provide({
      value: props.value,
      get children() {
        return (createRoot as (body: () => JSX.Element, options: object) => JSX.Element)(
          () => props.children,
          { id: "" },
        );
      },
    });
  };
}

/** Orders two computations by where their components made them. */
export const compareOwners = (a: Owner, b: Owner): number =>
  compareInTree(a, b, (node) => node.owner ?? node._parent, isSolid2 ? countOlderSiblings : indexInOwner);

const indexInOwner = (node: Owner): number => node.owner?.owned?.indexOf(node) ?? -1;

let olderSiblingField: string | undefined;

/** Solid 2 minifies the name of the link between siblings, so it is found by making two. */
function countOlderSiblings(node: Owner): number {
  type Linked = Record<string, unknown>;
  olderSiblingField ??= createRoot((dispose) => {
    const [older, younger] = [createRoot(getOwner), createRoot(getOwner)] as unknown as [Linked, Linked];
    const field = Object.keys(younger).find((key) => younger[key] === older);
    dispose();
    return `${field}`;
  });
  let count = 0;
  for (let at = node as Linked; at[olderSiblingField]; at = at[olderSiblingField] as Linked) count++;
  return count;
}
