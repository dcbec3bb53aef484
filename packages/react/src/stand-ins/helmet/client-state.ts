import {
  type Attrs,
  createObserver,
  mergeRootAttributes,
  registryOf,
  serialize,
} from "@masthead/core/adapter";
import { useContext, useEffect, useRef } from "react";
import { ProviderContext } from "../../context.ts";
import type { HelmetClientState, HelmetTags, OnChangeClientState, TagGroup } from "./types.ts";

const GROUPS = {
  base: "baseTag",
  link: "linkTags",
  meta: "metaTags",
  noscript: "noscriptTags",
  script: "scriptTags",
  style: "styleTags",
} as const;

/** Calls `onChange` after the first write, and after each one that changes what is declared. */
export function useClientState(onChange: OnChangeClientState | undefined): void {
  const { document: target } = useContext(ProviderContext);
  const latest = useRef(onChange);
  const isWanted = !!onChange;
  useEffect(() => {
    latest.current = onChange;
  });

  useEffect(() => {
    if (!isWanted) return;
    const { head, documentElement, body } = target ?? document;
    let reported: string | undefined;

    const report = (): void => {
      const state = readState(target);
      const records = [...seen.splice(0), ...observer.takeRecords()];
      const summary = JSON.stringify(state);
      if (summary === reported) return;
      reported = summary;
      const [added, removed] = (["addedNodes", "removedNodes"] as const).map((side) =>
        group(records.flatMap((record) => [...record[side]])),
      );
      latest.current?.(state, added ?? {}, removed ?? {});
    };
    const seen: MutationRecord[] = [];
    const observer = createObserver(target ?? document, (records) => {
      seen.push(...records);
      report();
    });
    observer.observe(head, { subtree: true, childList: true, attributes: true });
    for (const root of [documentElement, body]) observer.observe(root, { attributes: true });

    // React may run this effect before the commit's Heads have settled their order.
    let isMounted = true;
    Promise.resolve().then(() => isMounted && report());
    return () => {
      isMounted = false;
      observer.disconnect();
    };
  }, [isWanted, target]);
}

export function readState(target: Document | undefined): HelmetClientState {
  const resolved = registryOf(target).flush();
  const { tags } = serialize(resolved);
  const groups = Object.entries(GROUPS).map(([name, key]) => [
    key,
    tags
      .filter(({ tag }) => tag === name)
      .map(({ attrs, text }) =>
        text ? { ...attrs, [name === "style" ? "cssText" : "innerHTML"]: text } : attrs,
      ),
  ]);
  return {
    ...(Object.fromEntries(groups) as Record<TagGroup, Attrs[]>),
    title: tags.find(({ tag }) => tag === "title")?.text,
    titleAttributes: tags.find(({ tag }) => tag === "title")?.attrs ?? {},
    htmlAttributes: mergeRootAttributes(resolved, "html"),
    bodyAttributes: mergeRootAttributes(resolved, "body"),
  };
}

function group(nodes: Node[]): HelmetTags {
  const groups: HelmetTags = {};
  for (const node of nodes as Element[]) {
    const key = GROUPS[node.localName as keyof typeof GROUPS];
    if (key) (groups[key] ??= []).push(node);
  }
  return groups;
}
