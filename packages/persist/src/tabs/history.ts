import type { Source } from "@headwater/core";
import { parentOf } from "@headwater/core/addon";
import { markLatest } from "../common/moments";
import { newStamp } from "../common/stamps";
import type { DataMessage } from "./tab-messages";

/** How many of a provider's cleans are remembered by their stamps. */
const RECENT_CLEANS = 4;

/** A clean that this tab has made or heard of. */
export interface Clean {
  readonly at: number;
  /** When that was, by the clock as it is now. */
  date(): number;
}

/**
 * Whether a fetch began after all of these cleans. Its stamp can't tell: within one millisecond, or
 * after the clock was put back, each tab counts on by itself. So its tab must have heard of a clean,
 * or else the clock must leave no doubt. An older release doesn't say what it had heard.
 */
export function isAfterCleans(
  { follows, startedAt = 0 }: Pick<DataMessage, "follows" | "startedAt">,
  cleans: readonly Clean[],
): boolean {
  const isClockSure = ({ at, date }: Clean): boolean =>
    Math.max(at, date()) < startedAt && startedAt <= Date.now();
  return !follows || cleans.every((clean) => follows.includes(clean.at) || isClockSure(clean));
}

/** What this tab knows of when each provider was last cleaned or fetched, in any tab. */
export class History {
  /** When this tab began to listen, or was last reset. It knows nothing of the time before. */
  since: number = newStamp();
  /** The last reset. Data from a tab that hadn't heard of it may be the last user's. */
  resetAt = 0;
  readonly #opening = markLatest();
  readonly #cleaned = new WeakMap<Source, number>();
  readonly #recentCleans = new WeakMap<Source, Clean[]>();
  readonly #fetched = new WeakMap<Source, number>();
  /** The latest news of a provider that didn't exist here. */
  #missed = 0;

  reset(at: number): void {
    this.resetAt = Math.max(this.resetAt, at);
    this.since = Math.max(this.since, at);
  }

  cleaned(provider: Source, at: number): void {
    this.#cleaned.set(provider, Math.max(at, this.#cleaned.get(provider) ?? 0));
    const recent = this.#recentCleans.get(provider) ?? [];
    if (recent.some((clean) => clean.at === at)) return;
    this.#recentCleans.set(provider, [...recent, { at, date: markLatest() }].slice(-RECENT_CLEANS));
  }

  fetched(provider: Source, at: number): void {
    this.#fetched.set(provider, Math.max(at, this.#fetched.get(provider) ?? 0));
  }

  missed(at: number): void {
    this.#missed = Math.max(this.#missed, at);
  }

  /** Any news that was missed may have been of this provider. */
  created(provider: Source): void {
    if (this.#missed > this.since) this.fetched(provider, this.#missed);
  }

  /**
   * Whether a fetch began before this tab listened, so that a clean may have come between the two.
   * Its stamp can't tell if the clock was put back before this tab opened.
   */
  beganUnheard({ startedAt = Infinity }: Pick<DataMessage, "startedAt">): boolean {
    return startedAt < this.#opening();
  }

  /** Its last clean, or an ancestor's. */
  cleanedAt(provider: Source | undefined): number {
    if (!provider) return 0;
    return Math.max(this.#cleaned.get(provider) ?? 0, this.cleanedAt(parentOf(provider)));
  }

  /** Its last few cleans, and its ancestors'. */
  recentCleans(provider: Source | undefined): Clean[] {
    if (!provider) return [];
    return [...(this.#recentCleans.get(provider) ?? []), ...this.recentCleans(parentOf(provider))];
  }

  /** Data is of use to it only if its fetch began after this. */
  outdatedAt(provider: Source): number {
    return Math.max(this.since, this.cleanedAt(provider), this.#fetched.get(provider) ?? 0);
  }
}
