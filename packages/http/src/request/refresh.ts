import { HeadwaterError } from "@headwater/core";
import { markRequest } from "@headwater/core/addon";
import type { Lifetime } from "./lifetime";

const GATES = Symbol.for("headwater.http.refreshGates");

/** A refresh function, and for how many ms it is waited for, if above 0. */
export interface Refresh {
  run(): unknown;
  limit: number;
  /** That of the provider which asks. */
  streak: RefreshStreak;
}

/** One call of a refresh function. They are numbered from 1. */
interface Round {
  number: number;
  startedAt: number;
  timedOut?: boolean;
  /** On Cloudflare Workers: whether a request other than the one that began it is being served. */
  isOtherRequest(): boolean;
  ended: Promise<unknown>;
  fail(reason: unknown): void;
}

/** Lets the requests of one scope share the calls of one refresh function. */
export class RefreshGate {
  /** How many refreshes have ended. A request notes it as it takes its headers. */
  finished = 0;
  /** True while the refresh function's own code runs, up to its first `await`. */
  calling = false;

  #latest: Round | undefined;

  /**
   * Settles as the refresh that answers a request refused with headers from round `sentIn`. One
   * that is `limit` ms old fails: it may be waiting for this very request, which can't be told from
   * any other.
   */
  async pass(sentIn: number, { run, limit, streak }: Refresh, lifetime: Lifetime): Promise<void> {
    let round = this.#latest && sentIn < this.#latest.number ? this.#latest : undefined;
    // A Worker's request may end at any time, and the refresh that it began would never settle.
    if (round && round.number > this.finished && round.isOtherRequest()) round = undefined;
    if (!round && streak.isExhausted) {
      const message = `refreshAuth was called ${MAX_STREAK} times in a row, and the server still refuses. Check that it stores the new token`;
      throw new HeadwaterError("REQUEST_FAILED", undefined, message);
    }
    round ??= this.#begin(run);
    const giveUp = (): void => {
      const cure = "If it makes a request, give that provider `refreshAuth: null`";
      round.timedOut = true;
      round.fail(
        new HeadwaterError("TIMEOUT", undefined, `refreshAuth took over ${limit} ms. ${cure}`),
      );
    };
    if (limit > 0) lifetime.after(Math.max(0, round.startedAt + limit - Date.now()), giveUp);
    try {
      await round.ended;
    } catch (error) {
      // A refresh that was refused starts nothing further, so the next request may try again.
      if (round.timedOut) streak.add(round);
      throw error;
    }
    streak.add(round);
  }

  #begin(run: () => unknown): Round {
    let fail!: Round["fail"];
    this.calling = true;
    const ended = new Promise((resolve, reject) => {
      fail = reject;
      Promise.resolve(run()).then(resolve, reject);
    }).finally(() => this.finished++);
    this.calling = false;
    const number = this.finished + 1;
    const isOtherRequest = markRequest();
    return (this.#latest = { number, startedAt: Date.now(), ended, fail, isOtherRequest });
  }
}

const MAX_STREAK = 3;
const STREAK_GAP = 10_000;

/**
 * The refreshes in a row that got one provider no answer. A refresh that cleans the provider, or
 * that waits for a refused request of its own, leads to the next refresh, and so on without end.
 */
export class RefreshStreak {
  readonly #rounds = new Set<number>();
  #endedAt = 0;

  /** Whether another refresh would only go on with the loop. A pause ends the streak. */
  get isExhausted(): boolean {
    return this.#rounds.size >= MAX_STREAK && Math.abs(Date.now() - this.#endedAt) < STREAK_GAP;
  }

  /** Counts a round, once for all the requests that waited for it. */
  add({ number, startedAt }: Round): void {
    if (startedAt - this.#endedAt > STREAK_GAP) this.clear();
    this.#rounds.add(number);
    this.#endedAt = Date.now();
  }

  clear(): void {
    this.#rounds.clear();
  }
}

/** Global, because a page may load two copies of this module, and a refresh token works once. */
function gatesByScope(): WeakMap<object, WeakMap<object, RefreshGate>> {
  const host = globalThis as { [GATES]?: ReturnType<typeof gatesByScope> };
  return (host[GATES] ??= new WeakMap());
}

/** The gate of a refresh function in a scope. */
export function gateOf(scope: object, refresh: object): RefreshGate {
  let gates = gatesByScope().get(scope);
  if (!gates) gatesByScope().set(scope, (gates = new WeakMap()));
  let gate = gates.get(refresh);
  if (!gate) gates.set(refresh, (gate = new RefreshGate()));
  return gate;
}

/** After a logout, the next user's requests must not wait on the last user's refresh. */
export function forgetGates(scope: object): void {
  gatesByScope().delete(scope);
}
