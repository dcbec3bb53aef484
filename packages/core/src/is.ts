const client = typeof document !== "undefined";

/** Where the code runs. */
export const is: Readonly<{ client: boolean; server: boolean }> = { client, server: !client };
