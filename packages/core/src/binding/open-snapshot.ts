import { type Snapshot, SNAPSHOT_VERSION } from "../snapshot/format";
import { deserialize, needsSerializer } from "../snapshot/serialize";
import { oncePer } from "./once-per";

/**
 * Opens a snapshot that came with a page. One that lacks a serializer is logged and counts as empty,
 * so that the page fetches its data. An error page, for one, may carry a layout's data without the
 * module that adds its serializers.
 */
export function openSnapshot(text: string): Snapshot {
  try {
    return deserialize(text);
  } catch (error) {
    if (!needsSerializer(error)) throw error;
    console.error(error);
    return { version: SNAPSHOT_VERSION, entries: [] };
  }
}

/**
 * Opens the snapshot of a `carrier`, such as a parcel, and gives the same one from then on. A
 * snapshot is applied only once and is known by its identity, and a router may show a page again.
 */
export const openSnapshotOnce = (
  carrier: object,
  text: string,
  overrides?: Pick<Snapshot, "immediate">,
): Snapshot => oncePer(carrier, "openedSnapshots", () => ({ ...openSnapshot(text), ...overrides }));
