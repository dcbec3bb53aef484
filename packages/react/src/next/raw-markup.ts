import { createElement, type ReactNode } from "react";

/**
 * Next takes only elements for its head. React would reorder ours and cannot write comments, so the markup goes
 * between two empty templates, which are at home in a head.
 */
export const rawMarkup = (html: string): ReactNode =>
  html
    ? createElement("template", {
        dangerouslySetInnerHTML: { __html: `</template>${html}<template>` },
      })
    : null;
