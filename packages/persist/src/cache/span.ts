// Saved data belongs to the span between two logouts. The storage counts its logouts, each tab
// learns the count as it begins, and all that a tab saves bears that count. So what a tab saves
// after a logout that it hasn't heard of is void, whatever the clock says.
//
// Tabs that log out at one moment each write the same count, and a tab that follows both logouts
// then raises it. So a logout is known by its stamp: its count may rise while its span goes on. With
// `syncTabs`, what a tab saves bears that stamp too.
import { HeadwaterError } from "@headwater/core";
import type { Logout, LogoutListener, Logouts, Refetch } from "../common/logouts";
import type { OnError } from "../common/reporter";
import { isStamp, newStamp, uniqueStamp, witness } from "../common/stamps";
import type { TextStorage } from "../storage/text-storage";
import { type CacheKeys, readTime, type SavedEntry } from "./cache-format";

const LOGOUT_VERSION = 1;

/** How many logouts there have been, and the stamp of the last. */
export interface LogoutRecord {
  readonly count: number;
  readonly at: number;
}

const NO_LOGOUT: LogoutRecord = { count: 0, at: 0 };

function readLogout(text: unknown, logouts: Logouts): LogoutRecord | undefined {
  if (text == null) return NO_LOGOUT;
  try {
    const stored = JSON.parse(`${text}`.trim()) as LogoutRecord & Refetch & { version: 1 };
    const { version, count, at } = stored;
    const isWhole = Number.isSafeInteger(count) && count > 0 && isStamp(at);
    if (version !== LOGOUT_VERSION || !isWhole) return undefined;
    logouts.note(at, stored);
    return { count, at };
  } catch {
    return undefined;
  }
}

/** The storage's logouts and clears, as they were at one moment. */
export class Boundary {
  constructor(
    readonly logout: LogoutRecord,
    /** The time in the mark of the last clear. */
    readonly clearedAt: number,
  ) {}

  admits({ span, logoutAt, savedAt = 0, updatedAt }: SavedEntry): boolean {
    const { logout, clearedAt } = this;
    if (span !== undefined) {
      const after = Math.max(logout.at, isStamp(clearedAt) ? clearedAt : 0);
      const isOfSpan =
        span === logout.count
          ? logoutAt === undefined || logoutAt >= logout.at
          : span < logout.count && logoutAt === logout.at;
      return isOfSpan && (savedAt > after || !after);
    }
    // A release that counts no logouts saved it. Had that release followed the last logout, it
    // would have deleted the mark that the logout left.
    return clearedAt !== Math.floor(logout.at) && updatedAt > Math.max(clearedAt, logout.at);
  }
}

/** This tab's span. */
export class Span {
  /** It is unknown until the storage has answered. */
  #own: LogoutRecord | undefined;
  /** The record of this tab's last logout, while the storage has yet to take it. */
  #unwritten: LogoutRecord | undefined;
  /** Another tab has logged out, and this one hasn't followed. */
  #isOver = false;
  /** How many logouts and clears this tab has made. Work that began before one is void. */
  #serial = 0;
  /** The logouts and clears that are under way. */
  #turning: Promise<unknown> | undefined;
  /** If the first read of the storage failed: when that was. */
  #unreadSince: number | undefined;
  /** The damaged record that the app has been told of. */
  #reported: unknown;

  constructor(
    readonly storage: TextStorage,
    readonly keys: CacheKeys,
    readonly logouts: Logouts,
    readonly listener: LogoutListener,
    readonly onError: OnError,
  ) {}

  get serial(): number {
    return this.#serial;
  }

  /** The count that this tab's data bears, if it may be saved now. */
  get count(): number | undefined {
    return this.#isOver || this.#turning ? undefined : this.#own?.count;
  }

  /** The stamp that this tab's data bears. Tabs that don't sync have no stamp in common. */
  get stamp(): Pick<SavedEntry, "logoutAt"> {
    return this.#own?.at && this.#isSynced ? { logoutAt: this.#own.at } : {};
  }

  get #isSynced(): boolean {
    return this.logouts.listeners.size > 0;
  }

  /** Reads the boundary. It gives nothing if this tab's span is over, or ended meanwhile. */
  async check(): Promise<Boundary | undefined> {
    const serial = this.#serial;
    const began = Date.now();
    while (this.#turning) await this.#turning;
    const boundary = await this.#read().catch((error: unknown) => {
      if (!this.#own) this.#unreadSince ??= began;
      throw error;
    });
    if (serial !== this.#serial) return undefined;
    const { logout } = boundary;
    const own = this.#own;
    if (own ? this.#isMissed(own, logout) : logout.at >= (this.#unreadSince ?? Infinity)) {
      this.#isOver = true;
      this.listener.missed(logout.at);
      return undefined;
    }
    // A tab that had missed several logouts has written a lower count, and may have closed since.
    // Or the storage was too full for this tab's record. The logout holds here all the same.
    if (own && (logout.count || own === this.#unwritten) && logout.count < own.count) {
      await this.#write(own).catch(() => {});
      return serial === this.#serial ? new Boundary(own, boundary.clearedAt) : undefined;
    }
    // What is stored is judged by the latest logout that this tab knows of, whatever the record says.
    if (own && this.#isOverwritten(own, logout))
      return this.#isOver ? undefined : new Boundary(own, boundary.clearedAt);
    // With no record, the storage has been emptied, and counts from 0 again.
    if (!this.#isOver) this.#own = logout;
    if (!own && logout.at) this.listener.preceded(logout.at);
    this.logouts.hasReadRecord = true;
    return this.#isOver ? undefined : boundary;
  }

  /** Whether the stored record is of a logout that this tab has yet to follow. */
  #isMissed(own: LogoutRecord, stored: LogoutRecord): boolean {
    if (stored.count === own.count) return this.#isSynced && stored.at > own.at;
    return stored.count > own.count && stored.at !== own.at;
  }

  /** Whether two logouts took one count, and the earlier was written last. */
  #isOverwritten(own: LogoutRecord, stored: LogoutRecord): boolean {
    return this.#isSynced && stored.count === own.count && stored.at < own.at;
  }

  /** Begins the next span. `wipe` is given the record whose client state must stay, if any. */
  logOut({ at, isRelayed }: Logout, wipe: (kept?: LogoutRecord) => Promise<void>): Promise<void> {
    const before = this.#read();
    before.catch(() => {});
    // Logout often leaves the page at once. These two writes void the rest, should we get no further.
    const hasty = !isRelayed && this.#own && { count: this.#own.count + 1, at };
    const marked = Promise.allSettled([
      hasty && this.#write(hasty),
      !isRelayed && this.#mark(Math.floor(at)),
    ]);
    return this.#turn(async (isLater) => {
      const [written] = await marked;
      const stored = isRelayed || isLater ? this.#read() : before;
      const { logout } = await stored.catch(() => new Boundary(NO_LOGOUT, 0));
      const own = this.#own ?? logout;
      const next = this.#next(own, logout, { at, isRelayed });
      this.#own = next;
      this.#isOver = false;
      // There has been a later logout still, and this tab may have taken data from before it.
      if (isRelayed && next.at > at && next.at > own.at) this.listener.missed(next.at);
      const isWritten = hasty
        ? written.status === "fulfilled" && hasty.count === next.count && hasty.at === next.at
        : next === logout;
      if (!isWritten) this.#unwritten = next;
      // A full storage has room for the record after the wipe.
      const isPending =
        !isWritten &&
        (await this.#write(next).then(
          () => false,
          () => true,
        ));
      // A tab that has seen the new record may have saved state under it by now.
      await wipe(isRelayed || next.at === at || next !== logout ? next : undefined);
      if (isPending) await this.#write(next);
      this.logouts.storedAt = next.at;
    });
  }

  /** The record after a logout, given this tab's last one and the one in the storage. */
  #next(own: LogoutRecord, stored: LogoutRecord, { at, isRelayed }: Logout): LogoutRecord {
    if (isRelayed) {
      const isMade =
        stored.at >= at && (stored.count > own.count || own.at >= at || own === stored);
      if (!isMade) return { count: Math.max(own.count, stored.count) + 1, at };
      // A slow tab may have written an earlier record over this tab's, which never goes back.
      const isEarlier = stored.count < own.count && stored.at <= own.at;
      return isEarlier || this.#isOverwritten(own, stored) ? own : stored;
    }
    // This very logout may be on record already, by the first write or by a tab that followed it.
    if (stored.at === at && stored.count > own.count) return stored;
    if (own.at === at) return own;
    // With no `syncTabs`, tabs each log out for one event, and must arrive at one count. With it, a
    // higher count is a logout that this tab has missed, and another user may have come since.
    if (stored.count > own.count && !this.#isSynced) return stored;
    const count = Math.max(own.count, stored.count) + 1;
    if (stored.at <= at) return { count, at };
    const later = uniqueStamp();
    this.listener.restamped(later);
    return { count, at: later };
  }

  /** Voids what was saved, for as long as `wipe` takes to delete it. The span goes on. */
  clear(wipe: () => Promise<void>): Promise<void> {
    const at = Math.ceil(newStamp());
    witness(at);
    const marked = this.#mark(at).catch(() => {});
    const serial = this.#serial + 1;
    return this.#turn(async () => {
      await marked;
      await wipe();
      if (serial !== this.#serial) return;
      const { logout } = await this.#read();
      await (logout.at
        ? this.#mark(Math.floor(logout.at))
        : this.storage.delete(this.keys.cleared));
    });
  }

  /** Does one logout or clear after another. `work` is told whether it had to wait its turn. */
  #turn(work: (isLater: boolean) => Promise<void>): Promise<void> {
    this.#serial++;
    const earlier = this.#turning;
    const done = Promise.resolve(earlier).then(() => work(!!earlier));
    const end = (): void => void (this.#turning === turning && (this.#turning = undefined));
    const turning: Promise<void> = (this.#turning = done.then(end, end));
    return done;
  }

  async #read(): Promise<Boundary> {
    const { storage, keys } = this;
    const [record, mark] = await Promise.all([storage.get(keys.logout), storage.get(keys.cleared)]);
    const logout = readLogout(record, this.logouts);
    if (!logout && record !== this.#reported) {
      this.#reported = record;
      const message = `${keys.logout} is damaged, so what was saved since a logout isn't restored`;
      this.onError(new HeadwaterError("CORRUPT_ENTRY", undefined, message));
    }
    const boundary = new Boundary(logout ?? NO_LOGOUT, mark == null ? -Infinity : readTime(mark));
    for (const at of [boundary.logout.at, boundary.clearedAt]) if (isStamp(at)) witness(at);
    return boundary;
  }

  async #write(record: LogoutRecord): Promise<void> {
    await this.storage.set(
      this.keys.logout,
      JSON.stringify({ version: LOGOUT_VERSION, ...record, ...this.logouts.refetchOf(record.at) }),
    );
    if (record === this.#unwritten) this.#unwritten = undefined;
  }

  async #mark(at: number): Promise<void> {
    await this.storage.set(this.keys.cleared, `${at}`);
  }
}
