/** A server reads the same few tags thousands of times a second. A browser would only pay for the code. */
export const takesShortcuts: boolean = true;
