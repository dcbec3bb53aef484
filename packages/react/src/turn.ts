import type { ReactEntry } from "./browser/place.ts";

/** One render of a Head that has to be committed. `props` stays the same object for as long as it says the same. */
export interface Turn<Props = unknown> {
  props: Props;
  entry?: ReactEntry;
}
