// The storage's record of logouts never moves backwards, though tabs write it at once and with no
// lock. Each record has a key of its own, so none is written over, and a reader takes the highest
// count and the latest stamp that it finds.
//
// Listing the keys is slow on some storages, so one more key holds a copy of the latest record. A
// slow tab can write an earlier record over that copy, and mends it when its logout ends.
import { HeadwaterError } from "@headwater/core";
import type { Logouts, Refetch } from "../common/logouts";
import type { OnError } from "../common/reporter";
import { isStamp } from "../common/stamps";
import { deleteKeys, keysUnder, type TextStorage } from "../storage/text-storage";

const LOGOUT_VERSION = 1;

/** How many logouts there have been, and the stamp of the last. */
export interface LogoutRecord {
  readonly count: number;
  readonly at: number;
}

export const NO_LOGOUT: LogoutRecord = { count: 0, at: 0 };

const isWhole = ({ count, at }: LogoutRecord): boolean =>
  Number.isSafeInteger(count) && count > 0 && isStamp(at);

/** Whether a record says all that another does. */
const covers = (record: LogoutRecord, other: LogoutRecord): boolean =>
  record.count >= other.count && record.at >= other.at;

const merge = (a: LogoutRecord, b: LogoutRecord): LogoutRecord => ({
  count: Math.max(a.count, b.count),
  at: Math.max(a.at, b.at),
});

/** Reads and writes the records of one saved cache's logouts. */
export class LogoutRecords {
  readonly #prefix: string;
  /** The damaged copy that the app has been told of. */
  #reported: unknown;

  constructor(
    readonly storage: TextStorage,
    readonly copyKey: string,
    readonly logouts: Logouts,
    readonly onError: OnError,
  ) {
    this.#prefix = `${copyKey}/${LOGOUT_VERSION}/`;
  }

  /** The latest record. If the copy is the one `expected`, the keys aren't listed. */
  async read(expected?: LogoutRecord): Promise<LogoutRecord> {
    if (expected) {
      const copy = await this.#readCopy();
      if (copy?.count === expected.count && copy.at === expected.at) return copy;
    }
    const [copy, listed] = await Promise.all([this.#readCopy(), this.#list()]);
    if (copy) return [...listed.values()].reduce(merge, copy);
    // The damaged copy may have been of a later logout than any of these, so the count starts again.
    await deleteKeys(this.storage, [...listed.keys()]).catch(() => {});
    return NO_LOGOUT;
  }

  /** Both writes begin at once, since the page may be closing. Either one voids what was saved. */
  async write(record: LogoutRecord): Promise<void> {
    const isIdle = this.logouts.refetchOf(record.at).refetch === false;
    const key = `${this.#prefix}${record.count}/${record.at}${isIdle ? "/idle" : ""}`;
    const writeKey = async (): Promise<unknown> => this.storage.set(key, "1");
    for (const write of await Promise.allSettled([this.#writeCopy(record), writeKey()]))
      if (write.status === "rejected") throw write.reason;
  }

  /** Brings the copy up to date, and deletes the records that a later one makes needless. */
  async tidy(): Promise<void> {
    const [copy, listed] = await Promise.all([this.#readCopy(), this.#list()]);
    const records = [...listed.values()];
    const latest = records.reduce(merge, copy ?? NO_LOGOUT);
    if (copy && !covers(copy, latest)) await this.#writeCopy(latest);
    const needless = [...listed].filter(([, record]) =>
      records.some((other) => covers(other, record) && !covers(record, other)),
    );
    await deleteKeys(
      this.storage,
      needless.map(([key]) => key),
    );
  }

  /** The records, by key. A key says all of its record, so one listing reads them at one moment. */
  async #list(): Promise<Map<string, LogoutRecord>> {
    const listed = new Map<string, LogoutRecord>();
    for (const key of await keysUnder(this.storage, this.#prefix)) {
      const [count, at, flag] = key.slice(this.#prefix.length).split("/");
      const record = { count: Number(count), at: Number(at) };
      if (!isWhole(record)) continue;
      if (flag === "idle") this.logouts.note(record.at, { refetch: false });
      listed.set(key, record);
    }
    return listed;
  }

  /** It gives nothing if the copy is damaged. */
  async #readCopy(): Promise<LogoutRecord | undefined> {
    const text = await this.storage.get(this.copyKey);
    const copy = text == null ? NO_LOGOUT : this.#parseCopy(text);
    if (!copy && text !== this.#reported) {
      this.#reported = text;
      const message = `${this.copyKey} is damaged, so what was saved since a logout isn't restored`;
      this.onError(new HeadwaterError("CORRUPT_ENTRY", undefined, message));
    }
    return copy;
  }

  #parseCopy(text: unknown): LogoutRecord | undefined {
    try {
      const stored = JSON.parse(`${text}`.trim()) as LogoutRecord & Refetch & { version: number };
      if (stored.version !== LOGOUT_VERSION || !isWhole(stored)) return undefined;
      this.logouts.note(stored.at, stored);
      return { count: stored.count, at: stored.at };
    } catch {
      return undefined;
    }
  }

  async #writeCopy(record: LogoutRecord): Promise<void> {
    const copy = { version: LOGOUT_VERSION, ...record, ...this.logouts.refetchOf(record.at) };
    await this.storage.set(this.copyKey, JSON.stringify(copy));
  }
}
