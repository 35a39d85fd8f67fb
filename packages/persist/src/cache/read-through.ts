import type { Address, PluginProvider, SnapshotEntry } from "@headwater/core";
import {
  abortError,
  answererOf,
  isDerived,
  later,
  optionsOf,
  signalOf,
} from "@headwater/core/addon";

/** Gives the saved entry at an address, if there is one. */
export type Found = (address: Address) => SnapshotEntry | undefined;

export interface ReadThroughSettings {
  /** The longest that a read waits for the storage, in ms. */
  readonly maxWait: number;
  /** Reads these addresses' entries, and shows them in their providers. It never rejects. */
  lookUp(addresses: Address[]): Promise<Found | undefined>;
}

interface WaitingRead {
  readonly address: Address;
  resume(entry: SnapshotEntry | undefined): void;
}

function isFresh(provider: PluginProvider, { stale, updatedAt }: SnapshotEntry): boolean {
  const { cache, cacheTime, staleTime } = optionsOf(provider);
  const isExpired = Number(cacheTime) > 0 && Date.now() >= updatedAt + Number(cacheTime);
  if (Date.now() - updatedAt >= parseFloat(`${staleTime}`)) return false;
  // A selector must run, to follow its sources.
  return !!cache && !stale && !isExpired && !isDerived(provider);
}

/** Has reads ask the storage before their origins. */
export class ReadThrough {
  /** This tick's reads. They go on together, so that `batch` can join them. */
  #gathering: WaitingRead[] | undefined;
  /** For each lookup that has reads waiting, the function that lets them go on. */
  readonly #releases = new Set<() => void>();
  /** How many lookups have outlasted `maxWait`. While there is any, no read waits. */
  #overdue = 0;

  constructor(readonly settings: ReadThroughSettings) {}

  /** A plugin's `read`, for a provider that has no data. */
  read(provider: PluginProvider, address: Address, next: () => unknown): unknown {
    const round = (this.#gathering ??= this.#gather());
    if (this.#overdue || !this.settings.maxWait) {
      round.push({ address, resume: () => {} });
      return next();
    }
    const answer = answererOf(provider);
    const signal = signalOf(provider);
    return new Promise((resolve, reject) => {
      const resume = (entry: SnapshotEntry | undefined): void => {
        const isAnswered = entry && isFresh(provider, entry) && answer(entry.data, entry.updatedAt);
        // Its run has ended. A rejection keeps plugins further out from taking this for a fetch.
        if (isAnswered || signal.aborted) return reject(abortError("Ended", "AbortError"));
        try {
          resolve(next());
        } catch (error) {
          reject(error);
        }
      };
      round.push({ address, resume });
    });
  }

  /** Lets the reads that are waiting now go to their origins, in a microtask. */
  release(): void {
    for (const release of this.#releases) queueMicrotask(release);
  }

  #gather(): WaitingRead[] {
    const reads: WaitingRead[] = [];
    let isOverdue = false;
    const release = (found?: Found): void => {
      this.#releases.delete(release);
      stopTimer();
      for (const { address, resume } of reads.splice(0)) resume(found?.(address));
    };
    const giveUp = (): void => {
      isOverdue = true;
      this.#overdue++;
      release();
    };
    const stopTimer = later(this.settings.maxWait, giveUp, true);
    queueMicrotask(async () => {
      this.#gathering = undefined;
      this.#releases.add(release);
      const found = await this.settings.lookUp(reads.map(({ address }) => address));
      if (isOverdue) this.#overdue--;
      release(found);
    });
    return reads;
  }
}
