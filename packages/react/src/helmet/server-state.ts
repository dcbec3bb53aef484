import type { SubHead } from "@masthead/core";
import {
  ID_ATTRIBUTE,
  isElement,
  isVerification,
  mergeRootAttributes,
  ownerOf,
  resolve,
  serializeAttrs,
  serializeTag,
  type Tag,
} from "@masthead/core/adapter";
import type { ReactElement } from "react";
import { toElements, toProps } from "../to-elements.ts";

interface Part<Component> {
  toString(): string;
  toComponent(): Component;
}

type TagName = "title" | "base" | "meta" | "link" | "style" | "script" | "noscript" | "priority";

export type HelmetServerState = Record<TagName, Part<ReactElement[]>> &
  Record<"htmlAttributes" | "bodyAttributes", Part<Record<string, unknown>>>;

export interface FilledContext {
  helmet: HelmetServerState;
}

/** Each part resolves the Heads when it is read, which is after the render. */
export function createServerState(heads: SubHead[]): HelmetServerState {
  const resolved = (): Tag[] => resolve(heads.map(({ declared }) => declared));

  const tagsNamed = (name: TagName): Part<ReactElement[]> => {
    // The records of root attributes and removals have to reach the head with something, and every app writes its metas.
    const pick = (): Tag[] =>
      resolved().filter((tag) => (isElement(tag) ? tag.tag === name : name === "meta"));
    const withId = (tag: Tag): Tag =>
      isVerification(tag) ? tag : { ...tag, attrs: { ...tag.attrs, [ID_ATTRIBUTE]: ownerOf(tag) } };
    return {
      toString: () =>
        pick()
          .map((tag) => serializeTag(tag))
          .join(""),
      toComponent: () => toElements(pick().filter(isElement).map(withId)),
    };
  };
  const attributesOf = (root: string): Part<Record<string, unknown>> => ({
    toString: () => serializeAttrs(mergeRootAttributes(resolved(), root)).trimStart(),
    toComponent: () => toProps(mergeRootAttributes(resolved(), root)),
  });

  return {
    title: tagsNamed("title"),
    base: tagsNamed("base"),
    meta: tagsNamed("meta"),
    link: tagsNamed("link"),
    style: tagsNamed("style"),
    script: tagsNamed("script"),
    noscript: tagsNamed("noscript"),
    priority: tagsNamed("priority"),
    htmlAttributes: attributesOf("html"),
    bodyAttributes: attributesOf("body"),
  };
}
