import { HeadwaterError } from "@headwater/core";
import type { Lifetime } from "./lifetime";

const GATES = Symbol.for("headwater.http.refreshGates");

/** A refresh function, and for how many ms it is waited for, if above 0. */
export interface Refresh {
  run(): unknown;
  limit: number;
}

/** One call of a refresh function. They are numbered from 1. */
interface Round {
  number: number;
  startedAt: number;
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
  async pass(sentIn: number, { run, limit }: Refresh, lifetime: Lifetime): Promise<void> {
    const round = this.#latest && sentIn < this.#latest.number ? this.#latest : this.#begin(run);
    const giveUp = (): void =>
      round.fail(new HeadwaterError("TIMEOUT", undefined, `refreshAuth took over ${limit} ms`));
    if (limit > 0) lifetime.after(Math.max(0, round.startedAt + limit - Date.now()), giveUp);
    await round.ended;
  }

  #begin(run: () => unknown): Round {
    let fail!: Round["fail"];
    this.calling = true;
    const ended = new Promise((resolve, reject) => {
      fail = reject;
      Promise.resolve(run()).then(resolve, reject);
    }).finally(() => this.finished++);
    this.calling = false;
    return (this.#latest = { number: this.finished + 1, startedAt: Date.now(), ended, fail });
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
