export const SERVER = "server string";
export const HYDRATED = "hydration and navigation";
export const MOUNTED = "client-only render and navigation";

/** Marks the checks that fail on a target, with the first cell of their row in docs/differences.md. */
export const because = (row, ...checks) => ({ row, in: checks });
