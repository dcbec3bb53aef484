// Stands for the reader's own code in the docs' examples.
export declare function findPost(
  id: string | undefined,
  signal: AbortSignal,
): Promise<{ title: string; cover: string } | null>;
export declare function allPosts(): AsyncIterable<{ id: string; changed: Date }>;
