// Saved data belongs to the span between two logouts. The storage counts its logouts, each tab
// learns the count as it begins, and all that a tab saves bears that count. So what a tab saves
// after a logout that it hasn't heard of is void, whatever the clock says.
//
// Tabs that log out at one moment each write the same count, and a tab that follows both logouts
// then raises it. So a logout is known by its stamp: its count may rise while its span goes on. With
// `syncTabs`, what a tab saves bears that stamp too.
import type { Logout, LogoutListener, Logouts } from "../common/logouts";
import type { OnError } from "../common/reporter";
import { isStamp, newStamp, uniqueStamp, witness } from "../common/stamps";
import type { TextStorage } from "../storage/text-storage";
import { type CacheKeys, readTime, type SavedEntry } from "./cache-format";
import { type LogoutRecord, LogoutRecords, NO_LOGOUT } from "./logout-records";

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
  /** The latest logout that this tab has been reset for. Its turn at the storage may be yet to come. */
  #resetAt = 0;
  /** Another tab has logged out, and this one hasn't followed. */
  #isOver = false;
  /** How many logouts and clears this tab has made. Work that began before one is void. */
  #serial = 0;
  /** The logouts and clears that are under way. */
  #turning: Promise<unknown> | undefined;
  /** If the first read of the storage failed: when that was. */
  #unreadSince: number | undefined;
  readonly #records: LogoutRecords;

  constructor(
    readonly storage: TextStorage,
    readonly keys: CacheKeys,
    readonly logouts: Logouts,
    readonly listener: LogoutListener,
    onError: OnError,
  ) {
    this.#records = new LogoutRecords(storage, keys.logout, logouts, onError);
  }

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

  /**
   * Reads the boundary. It gives nothing if this tab's span is over, or ended meanwhile. A check that
   * `isQuick` lists no keys as a rule, and may learn late of one of two logouts that overlapped.
   */
  async check({ isQuick = false } = {}): Promise<Boundary | undefined> {
    const serial = this.#serial;
    const began = Date.now();
    while (this.#turning) await this.#turning;
    // Only a read that begins with this tab's record in the storage can show that it has gone.
    const wasRecorded = !!this.#own?.count && this.#own !== this.#unwritten;
    const boundary = await this.#read(isQuick ? this.#own : undefined).catch((error: unknown) => {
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
    // The storage was too full for this tab's record, or has lost it. The logout holds all the same.
    if (own && (logout.count || !wasRecorded) && logout.count < own.count) {
      await this.#write(own).catch(() => {});
      return serial === this.#serial ? new Boundary(own, boundary.clearedAt) : undefined;
    }
    // What is stored is judged by the latest logout that this tab knows of, whatever the record says.
    if (own && this.#isBehind(own, logout))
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

  /** Whether two logouts took one count, and the storage has only the earlier. */
  #isBehind(own: LogoutRecord, stored: LogoutRecord): boolean {
    return this.#isSynced && stored.count === own.count && stored.at < own.at;
  }

  /** Begins the next span. `wipe` is given the record whose client state must stay, if any. */
  logOut({ at, isRelayed }: Logout, wipe: (kept?: LogoutRecord) => Promise<void>): Promise<void> {
    const read = (): Promise<LogoutRecord> =>
      this.#read().then(
        ({ logout }) => logout,
        () => NO_LOGOUT,
      );
    this.#resetAt = Math.max(this.#resetAt, at);
    const before = isRelayed ? NO_LOGOUT : read();
    // Logout often leaves the page at once. These writes void the rest, should we get no further.
    const hasty = !isRelayed && this.#own && { count: this.#own.count + 1, at };
    const marked = Promise.allSettled([
      hasty && this.#write(hasty),
      !isRelayed && this.#mark(Math.floor(at)),
    ]);
    return this.#turn(async (isLater) => {
      const [written] = await marked;
      const logout = await (isRelayed || isLater ? read() : before);
      const followedAt = Math.max(this.#resetAt, this.#own?.at ?? 0);
      const own = this.#own ?? logout;
      const next = isRelayed
        ? this.#afterRelayed(own, logout, at)
        : this.#afterOwn(own, logout, at, await before);
      this.#own = next;
      this.#isOver = false;
      // There has been a later logout still, and this tab may have taken data from before it.
      if (isRelayed && next.at > followedAt) this.listener.missed(next.at);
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
      // The logout holds even if this fails, and the next will try again.
      await this.#records.tidy().catch(() => {});
    });
  }

  /** The record after another tab's logout, given this tab's last one and the one in the storage. */
  #afterRelayed(own: LogoutRecord, stored: LogoutRecord, at: number): LogoutRecord {
    const isMade = stored.at >= at && (stored.count > own.count || own.at >= at || own === stored);
    if (!isMade) return { count: Math.max(own.count, stored.count) + 1, at };
    // The storage may lack this tab's record, which never goes back.
    const isEarlier = stored.count < own.count && stored.at <= own.at;
    return isEarlier || this.#isBehind(own, stored) ? own : stored;
  }

  /** The record after this tab's logout. `before` is what the storage had as that logout began. */
  #afterOwn(
    own: LogoutRecord,
    stored: LogoutRecord,
    at: number,
    before: LogoutRecord,
  ): LogoutRecord {
    // This very logout may be on record already, by the first write or by a tab that followed it.
    if (stored.at === at && stored.count > own.count) return stored;
    if (own.at === at) return own;
    // With no `syncTabs`, tabs each log out for one event, and must arrive at one count. With it, a
    // higher count is a logout that this tab has missed, and another user may have come since.
    if (stored.count > own.count && !this.#isSynced) return stored;
    const count = Math.max(own.count, stored.count) + 1;
    if (Math.max(before.at, own.at) <= at) return { count, at };
    // An earlier logout has a later stamp, so the clock has been put back.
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

  async #read(expected?: LogoutRecord): Promise<Boundary> {
    const readMark = async (): Promise<unknown> => this.storage.get(this.keys.cleared);
    const [logout, mark] = await Promise.all([this.#records.read(expected), readMark()]);
    const boundary = new Boundary(logout, mark == null ? -Infinity : readTime(mark));
    for (const at of [boundary.logout.at, boundary.clearedAt]) if (isStamp(at)) witness(at);
    return boundary;
  }

  async #write(record: LogoutRecord): Promise<void> {
    await this.#records.write(record);
    if (record === this.#unwritten) this.#unwritten = undefined;
  }

  async #mark(at: number): Promise<void> {
    await this.storage.set(this.keys.cleared, `${at}`);
  }
}
