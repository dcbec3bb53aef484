import type { Source } from "@masthead/core/adapter";
import { createContext, createElement, type ReactNode } from "react";

/** Where in a Head something is rendered. */
interface Scope {
  source: Source;
  /** Set inside a title, script, style or noscript. */
  content?: Content;
  /** Sorts in document order. */
  path: string;
}

/** The text of one tag, as the pieces that its components render. */
export interface Content {
  isMarkup: boolean;
  pieces: Map<string, string>;
  onChange(): void;
}

export const ScopeContext = /* @__PURE__ */ createContext<Scope>({ source: { priority: 0 }, path: "" });

export const within = (value: Scope, children: ReactNode): ReactNode =>
  createElement(ScopeContext.Provider, { value }, children);
