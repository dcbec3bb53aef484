/** A pair of these comments encloses tags that a framework manages. They are never shadowed. */
export const GUEST_COMMENT = "masthead-guest";

/** Marks tags that a framework wrote and will hydrate, so that Masthead leaves them alone. */
export const asGuest = (html: string): string => `<!--${GUEST_COMMENT}-->${html}<!--${GUEST_COMMENT}-->`;
