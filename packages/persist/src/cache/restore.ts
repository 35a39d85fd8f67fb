import { HeadwaterError, serialize } from "@headwater/core";
import { addressText, needsSerializer } from "@headwater/core/addon";
import type { OnError } from "../common/reporter";
import { latestOf, wholeAt } from "../state/stamp-tree";
import { entriesUnder, keysUnder, type TextStorage, textsAt } from "../storage/text-storage";
import {
  type CacheKeys,
  type CoveredAddress,
  isRoot,
  readEntry,
  readTime,
  type SavedEntry,
} from "./cache-format";
import type { Boundary, Span } from "./span";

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
  readonly span: Span;
  /** The app's `maxAge`. The default doesn't apply to client state. */
  readonly maxAge: number | undefined;
  readonly migrate: Migrate | undefined;
  readonly onError: OnError;
}

export interface Restored {
  /** By key. */
  readonly entries: Map<string, SavedEntry>;
  /** What to write and delete so that the storage holds just these. */
  readonly repairs: Map<string, string | undefined>;
  /** All that was read, by key. */
  readonly stored: ReadonlyMap<string, unknown>;
}

/** Past this, one listing of the keys costs less than asking for each, most of which are missing. */
const MAX_BLIND_GETS = 200;

const DEFAULT_MAX_AGE = 30 * 86_400_000;

/** Older releases saved client state as they did fetched data, so any root's entry may be that. */
export const mayBeState = ({ keys, span, stamps, sources }: SavedEntry): boolean =>
  !!stamps || (span === undefined && !keys.length && !sources);

/** Whether an entry is of this span, and not too old. */
export function isKept(entry: SavedEntry, boundary: Boundary, maxAge: number | undefined): boolean {
  const limit = maxAge ?? (mayBeState(entry) ? Infinity : DEFAULT_MAX_AGE);
  return boundary.admits(entry) && Date.now() - entry.updatedAt <= limit;
}

/** An older version's data in today's shape. It throws `MIGRATION_FAILED`. */
export async function migrated(
  migrate: Migrate | undefined,
  { id, queries, data }: Pick<SavedEntry, "id" | "queries" | "data">,
  version: number,
): Promise<unknown> {
  try {
    return await migrate?.(data, { version, id, query: queries.at(-1) });
  } catch (cause) {
    const message = `couldn't restore data of version ${version}, as migrate failed: ${cause}`;
    throw new HeadwaterError("MIGRATION_FAILED", id, message, { cause });
  }
}

/** Reads saved entries. Each method gives nothing if this tab's span is over. */
export class SavedEntries {
  /** The keys of older versions' entries, by address. They are listed once, if `migrate` is set. */
  #older: Promise<Map<string, string[]>> | undefined;

  constructor(readonly settings: RestoreSettings) {}

  async readAll(): Promise<Restored | undefined> {
    const { storage, keys, onError } = this.settings;
    const restored = await this.#sortOut(entriesUnder(storage, keys.prefix, onError));
    if (restored) this.#tidyMarks(restored);
    return restored;
  }

  /** The entries at some addresses. */
  readSome(addresses: readonly CoveredAddress[]): Promise<Restored | undefined> {
    const { storage, keys, migrate, onError } = this.settings;
    const wanted = addresses.flatMap((each) => [keys.entry(each), ...keys.covering(each)]);
    const read = async (): Promise<Map<string, unknown>> => {
      const older = migrate && (await this.#listOlder());
      const more = addresses.flatMap((each) => older?.get(addressText(each)) ?? []);
      const all = new Set([...wanted, ...more]);
      if (all.size <= MAX_BLIND_GETS) return textsAt(storage, all, onError);
      const listed = await keysUnder(storage, keys.prefix);
      return textsAt(
        storage,
        listed.filter((key) => all.has(key)),
        onError,
      );
    };
    // An older release saved no covers.
    return this.#sortOut(read(), new Map(addresses.map((each) => [keys.entry(each), each.cover])));
  }

  /** The entries that may be client state of an older release. */
  async readOldStates(): Promise<Restored | undefined> {
    const { storage, keys, onError } = this.settings;
    const isOfRoot = (key: string): boolean => {
      const parsed = keys.parse(key);
      return (parsed.kind === "entry" || parsed.kind === "cleaned") && isRoot(parsed.address);
    };
    if (await storage.get(keys.scanned)) return undefined;
    const roots = (await keysUnder(storage, keys.prefix)).filter(isOfRoot);
    const restored = await this.#sortOut(textsAt(storage, roots, onError));
    if (!restored) return undefined;
    for (const [key, entry] of restored.entries)
      if (!mayBeState(entry)) restored.entries.delete(key);
    const isDone =
      !restored.entries.size && [...restored.stored.keys()].every((key) => !this.#isOlder(key));
    if (isDone) restored.repairs.set(keys.scanned, "1");
    return restored;
  }

  #isOlder(key: string): boolean {
    const parsed = this.settings.keys.parse(key);
    return parsed.kind === "entry" && parsed.version < this.settings.keys.version;
  }

  #listOlder(): Promise<Map<string, string[]>> {
    const { storage, keys } = this.settings;
    const list = async (): Promise<Map<string, string[]>> => {
      const older = new Map<string, string[]>();
      for (const key of await keysUnder(storage, keys.prefix)) {
        const parsed = keys.parse(key);
        if (parsed.kind !== "entry" || parsed.version >= keys.version) continue;
        older.set(parsed.address, [...(older.get(parsed.address) ?? []), key]);
      }
      return older;
    };
    return (this.#older ??= list().catch((error: unknown) => {
      this.#older = undefined;
      throw error;
    }));
  }

  /** Sorts out what is void, expired, damaged, cleaned or of old versions. */
  async #sortOut(
    reading: Promise<Map<string, unknown>>,
    covers?: ReadonlyMap<string, string | undefined>,
  ): Promise<Restored | undefined> {
    const { keys, span, maxAge, onError } = this.settings;
    const { serial } = span;
    const [stored, boundary] = await Promise.all([reading, span.check({ isQuick: true })]);
    if (!boundary) return undefined;
    const now = Date.now();
    const restored: Restored = { entries: new Map(), repairs: new Map(), stored };
    const { entries, repairs } = restored;
    const older: [SavedEntry, number, string][] = [];
    const marks = new Map<string, number>();

    for (const [key, text] of stored) {
      const parsed = keys.parse(key);
      if (parsed.kind === "cleaned") marks.set(key, readTime(text));
      // A damaged mark would otherwise cover all that is saved from now on.
      const isMark = parsed.kind === "cleaned" || parsed.kind === "cleared";
      if (isMark && readTime(text) === Infinity) repairs.set(key, `${now}`);
      if (parsed.kind !== "entry" || parsed.version > keys.version) continue;
      try {
        const entry = readEntry(key, parsed.address, text);
        const keeps = isKept(entry, boundary, maxAge);
        if (keeps && parsed.version === keys.version) {
          entries.set(key, entry);
          continue;
        }
        if (keeps) older.push([entry, parsed.version, key]);
      } catch (error) {
        onError(error);
        if (needsSerializer(error)) continue;
      }
      repairs.set(key, undefined);
    }
    for (const [entry, version, key] of older) {
      await this.#migrate(entry, version, restored).catch((error: unknown) => {
        onError(error);
        if (mayBeState(entry)) repairs.delete(key);
      });
    }

    for (const [key, found] of entries) {
      const entry = covers?.get(key) ? { ...found, cover: covers.get(key) } : found;
      entries.set(key, entry);
      // Within one millisecond the order is unknown, and a needless read is the lesser harm.
      const covering = marks.size ? keys.covering(entry) : [];
      if (covering.some((mark) => marks.get(mark)! >= entry.updatedAt)) {
        entries.set(key, { ...entry, stale: true });
      }
      // The clock was put back. Left so, this entry would count as newer than every new read.
      if (entry.updatedAt > now) {
        const redated = { ...entry, updatedAt: now - 1, stale: true };
        entries.set(key, redated);
        if (!mayBeState(entry)) repairs.set(key, serialize(redated));
      }
    }
    return serial === span.serial ? restored : undefined;
  }

  async #migrate(entry: SavedEntry, version: number, restored: Restored): Promise<void> {
    const { keys, migrate } = this.settings;
    const key = keys.entry(entry);
    if ((restored.entries.get(key)?.updatedAt ?? -Infinity) >= entry.updatedAt) return;
    const data = await migrated(migrate, entry, version);
    if (data === undefined) return;
    // The stamps were of the old shape.
    const next = {
      ...entry,
      data,
      ...(entry.stamps && { stamps: wholeAt(latestOf(entry.stamps)) }),
    };
    restored.repairs.set(key, serialize(next));
    restored.entries.set(key, next);
  }

  #tidyMarks({ stored, entries, repairs }: Restored): void {
    const { keys } = this.settings;
    const stale = [...entries.values()].filter((entry) => entry.stale);
    const used = new Set(stale.flatMap((entry) => keys.covering(entry)));
    const now = Date.now();
    for (const [key, text] of stored) {
      if (keys.parse(key).kind !== "cleaned") continue;
      // The clock was put back, and the entries from before that have been made stale for good.
      if (readTime(text) > now) repairs.set(key, `${now}`);
      // A mark that is young may be for an entry that another tab is about to save.
      else if (!used.has(key) && now - readTime(text) > 60_000) repairs.set(key, undefined);
    }
  }
}
