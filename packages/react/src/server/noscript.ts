import { escapeHtml, serializeAttrs, toAttrs } from "@masthead/core/adapter";
import { Children, Fragment, isValidElement, type ReactNode } from "react";
import type { HostProps, Noscript } from "../host-props.ts";

// React's own renderers cannot be called from inside a render.
function flatten(content: ReactNode, parent?: string): ReactNode[] {
  return Children.toArray(content).flatMap((node) => {
    if (!isValidElement<HostProps>(node)) return parent === "style" ? `${node}` : escapeHtml(`${node}`);
    const { type } = node;
    const { children, dangerouslySetInnerHTML, ref: _ref, ...props } = node.props;
    if (type === Fragment) return flatten(children, parent);
    if (typeof type !== "string") return node;

    const opening = `<${type}${serializeAttrs(toAttrs(type, props))}>`;
    if (/^(link|meta|img|br)$/.test(type)) return opening;
    const inside = dangerouslySetInnerHTML ? [dangerouslySetInnerHTML.__html] : flatten(children, type);
    return [opening, ...inside, `</${type}>`];
  });
}

export const noscript: Noscript = {
  flatten,
  toMarkup(content) {
    const parts = flatten(content);
    return parts.every((part) => typeof part === "string") ? parts.join("") : undefined;
  },
};
