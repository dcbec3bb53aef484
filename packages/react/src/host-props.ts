import type { Props } from "@masthead/core/adapter";
import type { ReactNode } from "react";

/** The props of an element such as `<meta>`. */
export type HostProps = Props & { children?: ReactNode; dangerouslySetInnerHTML?: { __html: string } };

/** How one side writes the elements inside a noscript. */
export interface Noscript {
  /** Undefined if it holds a component, which React has to render first. */
  toMarkup(content: ReactNode): string | undefined;
  /** One level of that content: its markup as strings, with the components left among them. */
  flatten(content: ReactNode): ReactNode[];
}
