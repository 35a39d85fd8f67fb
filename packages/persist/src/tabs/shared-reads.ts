// Tabs that need one provider's data after the same event ask for a lock named for both. The one
// that gets it fetches and posts the result, which the others take. If it fails or closes, the lock
// passes to the next.
import type { Address, PluginProvider } from "@headwater/core";
import { addressText, later, relayOf, signalOf, throwIfAborted } from "@headwater/core/addon";
import { type Release, takeLock } from "../common/locks";
import { markMoment } from "../common/moments";
import { newStamp } from "../common/stamps";
import { type Clean, type History, isAfterCleans } from "./history";
import type { DataMessage } from "./tab-messages";

/** A freed lock can reach a waiting tab before the result does, so it is kept for this long. */
const LINGER_MS = 2000;

/** What an origin gave, with the stamp and the dates of its fetch. */
export type Result = Pick<DataMessage, "at" | "data" | "startedAt" | "updatedAt" | "follows">;

interface Waiter {
  /** It takes a result whose fetch began after this stamp, and after these cleans. */
  readonly after: number;
  readonly cleans: readonly Clean[];
  take(result: Result): void;
}

export interface SharedReadSettings {
  readonly name: string;
  readonly history: History;
  readonly maxWait: number;
  /** Posts a result, and says whether it could. */
  post(address: Address, result: Result): boolean;
}

export class SharedReads {
  readonly #waiters = new Map<PluginProvider, Set<Waiter>>();
  readonly #stops = new Set<() => void>();
  /** This tick's requests for locks. */
  #round: { tries: Promise<unknown>[]; done: Promise<unknown> } | undefined;

  constructor(readonly settings: SharedReadSettings) {}

  async read(provider: PluginProvider, address: Address, next: () => unknown): Promise<unknown> {
    const { name, history, maxWait, post } = this.settings;
    const signal = signalOf(provider);
    const relay = relayOf(provider);
    const after = history.outdatedAt(provider);
    const lock = `${name}/${after}/${addressText(address)}`;

    const waiting = new AbortController();
    const endWait = (): void => waiting.abort();
    let taken: Result | undefined;
    const waiter: Waiter = {
      after,
      cleans: history.recentCleans(provider),
      take: (result) => ((taken ??= result), endWait()),
    };
    const waiters = this.#waiters.get(provider) ?? new Set();
    this.#waiters.set(provider, waiters.add(waiter));
    this.#stops.add(endWait);
    signal.addEventListener("abort", endWait);

    let release = await this.#tryLock(lock);
    if (!release && !waiting.signal.aborted) {
      // The tab that has the lock may be frozen.
      const stopTimer = later(maxWait, endWait, true);
      release = await takeLock(lock, { signal: waiting.signal });
      stopTimer();
    }
    signal.removeEventListener("abort", endWait);
    this.#stops.delete(endWait);
    waiters.delete(waiter);
    if (!waiters.size) this.#waiters.delete(provider);

    const free = (): void => release?.();
    // An origin may ignore its signal, and the other tabs must not wait for what won't be posted.
    signal.addEventListener("abort", free);
    try {
      throwIfAborted(signal);
      if (taken?.updatedAt) relay.date(taken.startedAt ?? taken.updatedAt, taken.updatedAt);
      if (taken) return taken.data;
      const at = newStamp();
      const start = markMoment();
      const follows = history.recentCleans(provider).map((clean) => clean.at);
      const data: unknown = await next();
      const result = { at, data, follows, startedAt: start(), updatedAt: Date.now() };
      if (signal.aborted) return data;
      history.fetched(provider, at);
      this.offer(provider, result);
      if (post(address, result) && release) {
        this.#linger(release);
        release = undefined;
      }
      return data;
    } finally {
      free();
    }
  }

  /** Gives a result to the reads that wait for it, and says whether there were any. */
  offer(provider: PluginProvider, result: Result): boolean {
    const takers = [...(this.#waiters.get(provider) ?? [])].filter(
      ({ after, cleans }) => result.at > after && isAfterCleans(result, cleans),
    );
    for (const taker of takers) taker.take(result);
    return takers.length > 0;
  }

  /** Frees the locks that linger, and has waiting reads fetch for themselves. */
  stop(): void {
    for (const stop of this.#stops) stop();
  }

  /** Locks are granted task by task. Reads of one tick go on together, so that `batch` can join them. */
  async #tryLock(lock: string): Promise<Release | undefined> {
    const attempt = takeLock(lock, { ifAvailable: true });
    if (!this.#round) {
      const tries: Promise<unknown>[] = [];
      const done = attempt.then(() => ((this.#round = undefined), Promise.all(tries)));
      this.#round = { tries, done };
    }
    this.#round.tries.push(attempt);
    await this.#round.done;
    return attempt;
  }

  #linger(release: Release): void {
    const stop = (): void => {
      this.#stops.delete(stop);
      stopTimer();
      release();
    };
    const stopTimer = later(LINGER_MS, stop);
    this.#stops.add(stop);
  }
}
