export const SERVER = "server string";
export const HYDRATED = "hydration and navigation";
export const MOUNTED = "client-only render and navigation";

/** Marks the checks that fail on a target, with the first cell of their row in docs/differences.md. */
export const because = (row, ...checks) => ({ row, in: checks });

/** Both reach the fixtures too, so set them for the build as well as for the tests. */
export const PROPERTY_SEED = Number(process.env.PROPERTY_SEED ?? 20);
export const propertyRuns = (usual) => usual * Number(process.env.PROPERTY_FACTOR ?? 1);
