import { addTag, type Props, rejectChild, rejectText, rootTagsOf, type Tag } from "@masthead/core/adapter";
import { Fragment, isValidElement, type ReactNode } from "react";
import { toNoscriptMarkup } from "#declare";

type HostProps = Props & { children?: ReactNode; dangerouslySetInnerHTML?: { __html: string } };

/** Adds the tags among `node`. Returns false as soon as it meets something that only React can render. */
export function readChildren(tags: Tag[], node: ReactNode): boolean {
  if (Array.isArray(node)) {
    for (const child of node) if (!readChildren(tags, child)) return false;
    return true;
  }
  if (!isValidElement<HostProps>(node)) {
    rejectText(node && typeof node === "object" ? "" : textOf(node));
    return !node || typeof node !== "object";
  }
  const { type, props } = node;
  if (typeof type !== "string") return type === Fragment && readChildren(tags, props.children);

  const attrs = withoutReactProps(props);
  if (type === "html" || type === "body") {
    tags.push(...rootTagsOf(type, attrs));
    return readChildren(tags, props.children);
  }
  const content = props.dangerouslySetInnerHTML?.__html ?? props.children;
  addTag(
    tags,
    type,
    attrs,
    type === "noscript" ? toNoscriptMarkup(content) : isTextual(type) ? textOf(content) : "",
  );
  return true;
}

const isTextual = (type: string): boolean => type === "title" || type === "script" || type === "style";

function withoutReactProps(props: HostProps): Props {
  return props.dangerouslySetInnerHTML || props.ref || props.suppressHydrationWarning
    ? { ...props, dangerouslySetInnerHTML: null, ref: null, suppressHydrationWarning: null }
    : props;
}

function textOf(node: ReactNode): string {
  if (Array.isArray(node)) return node.map(textOf).join("");
  if (!isValidElement<HostProps>(node)) return node == null || typeof node === "boolean" ? "" : `${node}`;
  const { type, props } = node;
  return type === Fragment
    ? textOf(props.children)
    : rejectChild(`<${(type as () => null).name ?? type}> in place of text`);
}
