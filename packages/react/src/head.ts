import { clearServerTags, declare, type HeadOptions, type Source, type Tag } from "@masthead/core/adapter";
import { createContext, createElement, Fragment, type ReactElement, type ReactNode, useContext } from "react";
import { useCached, useHeadTags } from "#declare";
import { readChildren } from "./children.ts";
import { interceptTags } from "./intercept.ts";

export interface HeadProps extends HeadOptions {
  children?: ReactNode;
}

const SourceContext = /* @__PURE__ */ createContext<Source>({ priority: 0 });

/** Declares tags for the document's head. It leaves no element in the body. */
export function Head(props: HeadProps): ReactNode {
  const { children, priority = 0 } = props;
  const source = useCached(() => ({ priority }), [priority]);
  const [tags, isPlain] = useCached((): [Tag[], boolean] => {
    const plain: Tag[] = [];
    const isPlain = readChildren(plain, children);
    return [declare(isPlain ? plain : [], props, source), isPlain];
  }, [props]);
  const marker = useHeadTags(tags);
  if (isPlain) return marker;

  // Components have to be rendered by React, so each tag that comes out of them declares itself.
  const parts = interceptTags(children, Part);
  return createElement(
    Fragment,
    null,
    marker,
    createElement(SourceContext.Provider, { value: source }, parts),
  );
}

/** Removes the server's tags. The template's defaults return. */
Head.clear = clearServerTags;

function Part({ element }: { element: ReactElement }): ReactNode {
  const source = useContext(SourceContext);
  return useHeadTags(
    useCached(() => {
      const tags: Tag[] = [];
      readChildren(tags, element);
      return declare(tags, {}, source);
    }, [element, source]),
  );
}
