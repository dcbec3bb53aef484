import {
  escapeHtml,
  isRecord,
  type Props,
  rejectChild,
  serializeAttrs,
  toAttrs,
} from "@masthead/core/adapter";
import { Children, Fragment, isValidElement, type ReactNode } from "react";

type ElementProps = Props & { children?: ReactNode; dangerouslySetInnerHTML?: { __html: string } };

/** The markup inside a noscript. A lone string is markup already, as it is in an input. */
export const toNoscriptMarkup = (content: ReactNode): string =>
  typeof content === "string" ? content : toMarkup(content);

// React's own renderers cannot be called from inside a render.
function toMarkup(content: ReactNode, parent?: string): string {
  const parts = Children.toArray(content).map((node) => {
    if (!isValidElement<ElementProps>(node)) return parent === "style" ? `${node}` : escapeHtml(`${node}`);
    const { type } = node;
    const { children, dangerouslySetInnerHTML, style, ...props } = node.props;
    if (type === Fragment) return toMarkup(children, parent);
    if (typeof type !== "string") return rejectChild("a component inside <noscript>");

    const opening = `<${type}${serializeAttrs(toAttrs(type, { ...props, style: isRecord(style) ? toCss(style) : style }))}>`;
    if (/^(link|meta|img|br)$/.test(type)) return opening;
    return `${opening}${dangerouslySetInnerHTML?.__html ?? toMarkup(children, type)}</${type}>`;
  });
  return parts.join("");
}

const toCss = (style: Props): string =>
  Object.entries(style)
    .map(([name, value]) => `${name.replace(/[A-Z]/g, "-$&").toLowerCase()}:${value}`)
    .join(";");
