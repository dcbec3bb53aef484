// The entry of the script that `renderStream` inlines.
import type { TagRecord } from "../owner.ts";
import { fromRecord } from "../record.ts";
import { registryOf } from "./registry.ts";

export const receive = (records: TagRecord[]): void => registryOf().serve(records.map(fromRecord));
