import { HeadwaterError, serialize, type SnapshotEntry } from "@headwater/core";
import type { OnError } from "../common/reporter";
import { entriesUnder, type TextStorage } from "../storage/text-storage";
import { type CacheKeys, readEntry, readTime } from "./cache-format";

/** Converts data that an older `version` saved. It may be async; `undefined` drops the entry. */
export type Migrate = (
  data: unknown,
  from: {
    /** The `version` that saved it. */
    readonly version: number;
    /** The id of its root provider. */
    readonly id: string;
    /** Its query, if it is a child's. */
    readonly query: unknown;
  },
) => unknown;

export interface RestoreSettings {
  readonly storage: TextStorage;
  readonly keys: CacheKeys;
  readonly maxAge: number;
  readonly migrate: Migrate | undefined;
  readonly onError: OnError;
}

export interface Restored {
  /** By key. */
  readonly entries: Map<string, SnapshotEntry>;
  /** What to write and delete so that the storage holds just these. */
  readonly repairs: Map<string, string | undefined>;
}

/** Reads all that was saved, and sorts out what is expired, damaged, cleaned or of old versions. */
export async function readSaved(settings: RestoreSettings): Promise<Restored> {
  const { storage, keys, maxAge, onError } = settings;
  const stored = await entriesUnder(storage, keys.prefix, onError);
  const now = Date.now();
  const clearedAt = stored.has(keys.cleared) ? readTime(stored.get(keys.cleared)) : -Infinity;
  const entries = new Map<string, SnapshotEntry>();
  const repairs: Restored["repairs"] = new Map();
  const older: [SnapshotEntry, number][] = [];
  const marks = new Map<string, number>();

  for (const [key, text] of stored) {
    const parsed = keys.parse(key);
    if (parsed.kind === "cleaned") marks.set(key, readTime(text));
    // A mark that is damaged, or in the future, would otherwise void all that is saved from now on.
    const isMark = parsed.kind === "cleaned" || parsed.kind === "cleared";
    if (isMark && readTime(text) > now) repairs.set(key, `${now}`);
    if (parsed.kind !== "entry" || parsed.version > keys.version) continue;
    try {
      const entry = readEntry(key, parsed.address, text);
      const isKept = entry.updatedAt > clearedAt && now - entry.updatedAt <= maxAge;
      if (isKept && parsed.version === keys.version) {
        entries.set(key, entry);
        continue;
      }
      if (isKept) older.push([entry, parsed.version]);
    } catch (error) {
      onError(error);
    }
    repairs.set(key, undefined);
  }

  for (const [entry, version] of settings.migrate ? older : []) {
    const key = keys.entry(entry);
    if ((entries.get(key)?.updatedAt ?? -Infinity) >= entry.updatedAt) continue;
    try {
      const { id, queries } = entry;
      const data: unknown = await settings.migrate!(entry.data, {
        version,
        id,
        query: queries.at(-1),
      });
      if (data === undefined) continue;
      repairs.set(key, serialize({ ...entry, data }));
      entries.set(key, { ...entry, data });
    } catch (cause) {
      const message = `dropped data of version ${version}, as migrate failed: ${cause}`;
      onError(new HeadwaterError("MIGRATION_FAILED", entry.id, message, { cause }));
    }
  }

  const used = new Set<string>();
  for (const [key, entry] of entries) {
    // Within one millisecond the order is unknown, and a needless read is the lesser harm.
    const cleans = (marks.size ? keys.covering(entry) : []).filter(
      (mark) => marks.get(mark)! >= entry.updatedAt,
    );
    for (const mark of cleans) used.add(mark);
    if (cleans.length) entries.set(key, { ...entry, stale: true });
    // The clock was put back. Left so, this entry would count as newer than every new read.
    if (entry.updatedAt > now) entries.set(key, { ...entry, updatedAt: now - 1, stale: true });
  }
  // A mark that is young may be for an entry that another tab is about to save.
  for (const [key, at] of marks)
    if (!used.has(key) && now - at > 60_000) repairs.set(key, undefined);

  return { entries, repairs };
}
