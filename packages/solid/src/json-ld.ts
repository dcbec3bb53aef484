import { JSON_LD, type JsonLdProps, toAttrs, toJsonText } from "@masthead/core/adapter";
import type { JSX } from "solid-js";
import { createScript } from "#side";

/** Structured data, for use inside a Head. */
export function JsonLd(props: JsonLdProps): JSX.Element {
  const script = (): JSX.Element =>
    createScript(toAttrs("script", { type: JSON_LD, id: props.id }), toJsonText(props.data));
  return script as unknown as JSX.Element;
}
