import { HeadwaterError } from "../values/errors";
import { queryText } from "../values/query-key";

export const SNAPSHOT_VERSION = 1;

/** The most queries from a root down to a child in a snapshot. */
export const MAX_KEYS = 100;

/** Names a provider in any process: its root's id, then the canonical key of each query down. */
export interface Address {
  readonly id: string;
  readonly keys: readonly string[];
}

/** One provider's data. */
export interface SnapshotEntry extends Address {
  /** The whole query behind each of `keys`. */
  readonly queries: readonly unknown[];
  readonly data: unknown;
  /** When the data was fetched, in epoch ms. */
  readonly updatedAt: number;
  /** When that fetch began, if it is known to have been earlier. */
  readonly startedAt?: number;
  /** The data is to be shown, but read again. */
  readonly stale?: boolean;
  /** For a selector: what it read, and the `updatedAt` of each at the time. */
  readonly sources?: readonly (Address & { readonly updatedAt: number })[];
}

/** Providers' data on its way to another process. Pass it through `serialize` to get text. */
export interface Snapshot {
  readonly version: typeof SNAPSHOT_VERSION;
  readonly entries: readonly SnapshotEntry[];
  /**
   * A sender may add this if no cache or prefetch can delay the snapshot, as in the answer to a
   * form's action. A browser whose clock is wrong then takes it with no further read.
   */
  readonly immediate?: boolean;
}

/** An address as one string, fit for a map's key. */
export const addressText = ({ id, keys }: Address): string => JSON.stringify([id, ...keys]);

/** Unlike `every`, it doesn't pass over holes. */
const isListOf = (list: unknown, fits: (item: unknown, at: number) => boolean): boolean =>
  Array.isArray(list) && list.findIndex((item, at) => !fits(item, at)) < 0;

function isDatedAddress(value: unknown): boolean {
  const { id, keys, updatedAt } = (value ?? {}) as Partial<SnapshotEntry>;
  const hasKeys = isListOf(keys, (key, at) => typeof key === "string" && at < MAX_KEYS);
  return typeof id === "string" && hasKeys && Number.isFinite(updatedAt);
}

function hasEntryShape(value: unknown): value is SnapshotEntry {
  if (!isDatedAddress(value)) return false;
  const { keys, queries, sources = [] } = value as SnapshotEntry;
  const hasQueries = Array.isArray(queries) && queries.length === keys.length;
  return hasQueries && isListOf(sources, isDatedAddress);
}

/** Throws unless an entry's queries are those that its keys name: its data would go to another child. */
export function assertQueries(entry: SnapshotEntry): void {
  if (entry.keys.every((key, at) => queryText(entry.queries[at], entry, true) === key)) return;
  throw new HeadwaterError("INVALID_SNAPSHOT", entry.id, "an entry's query doesn't match its key");
}

/** Whether `value` is an entry that `hydrate` would take. */
export function isSnapshotEntry(value: unknown): value is SnapshotEntry {
  try {
    return hasEntryShape(value) && (assertQueries(value), true);
  } catch {
    return false;
  }
}

/** Refuses anything but a whole snapshot of our version, before any of it is applied. */
export function assertSnapshot(value: unknown): asserts value is Snapshot {
  const refuse = (message: string, id?: unknown): never => {
    throw new HeadwaterError("INVALID_SNAPSHOT", typeof id === "string" ? id : undefined, message);
  };
  if (typeof value === "string") refuse("got text, which must go through deserialize first");
  const { version, entries } = (value ?? {}) as { version?: unknown; entries?: unknown };
  if (typeof version !== "number") refuse("it has no version");
  if (version !== SNAPSHOT_VERSION) refuse(`version ${version} is not ${SNAPSHOT_VERSION}`);
  if (!Array.isArray(entries)) return refuse("it has no entries");
  const at = entries.findIndex((entry) => !hasEntryShape(entry));
  if (at >= 0) refuse(`entry ${at} is malformed`, (entries[at] as Address | undefined)?.id);
}
