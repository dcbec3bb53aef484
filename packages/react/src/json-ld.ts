import { JSON_LD, type JsonLdProps, toJsonText } from "@masthead/core/adapter";
import { createElement, type ReactNode } from "react";

/** Structured data, for use inside a Head. */
export function JsonLd({ data, id }: JsonLdProps): ReactNode {
  return createElement("script", { type: JSON_LD, id }, toJsonText(data));
}
