// Errors and React's own tools name the component inside a Head. A production bundle gets `no-naming.ts`.

/** Runs `read`, and adds the component's name to the error for anything that it must not render. */
export function naming<Result>(from: string | undefined, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    if (from && error instanceof Error) error.message += `, rendered by <${from}>`;
    throw error;
  }
}

export const named = (wrapper: unknown, name: string): unknown =>
  Object.defineProperty(wrapper, "name", { value: name });
