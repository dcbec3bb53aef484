import { warnOfTitleEdit } from "#warnings";
import { isDefaultTitle } from "../../resolve/resolve.ts";
import { createTag } from "../../tags/create-tag.ts";
import type { Tag } from "../../tags/tag.ts";
import { watchCurrentPage } from "./page.ts";

/** What other code has done to the title since the last write. */
export interface TitleChange {
  /** The text that it gave `document.title`, as `<svelte:head>` does. */
  text?: string;
  /** That text went into an element of ours. */
  isInOurs?: boolean;
  /** Our element was taken away. */
  isLost?: boolean;
}

export interface TitleKeeper {
  choose(declared: Tag | undefined, change: TitleChange): Tag | undefined;
  /** Whether it holds a title that ends with the current page. */
  isKeeping(): boolean;
}

/**
 * Where no Head has a title, the one that other code sets is the page's. It must not go with the Head whose
 * element it was written into, and it beats `defaultTitle` until the app leaves that page.
 */
export function createTitleKeeper(document: Document): TitleKeeper {
  let kept: { tag: Tag; isOnPage: () => boolean } | undefined;

  return {
    choose(declared, { text, isInOurs, isLost }) {
      if (declared && !isDefaultTitle(declared)) {
        if (text !== undefined && text !== declared.text) warnOfTitleEdit();
        kept = undefined;
      } else if (isLost) kept = undefined;
      else if (text !== undefined && (declared || isInOurs)) {
        kept = { tag: createTag("title", {}, text), isOnPage: watchCurrentPage(document) };
      } else if (declared && !kept?.isOnPage()) kept = undefined;
      return kept?.tag ?? declared;
    },
    isKeeping: () => !!kept,
  };
}
