const GATES = Symbol.for("headwater.http.refreshGates");

/** Lets the requests of one scope share the calls of one refresh function. */
export class RefreshGate {
  /** How many refreshes have ended. A request notes it as it takes its headers. */
  finished = 0;
  /** True while the refresh function's own code runs, up to its first `await`. */
  calling = false;

  #running = false;
  #latest: Promise<unknown> | undefined;

  /** Settles as the refresh that answers a request refused with headers from round `sentIn`. */
  pass(sentIn: number, refresh: () => unknown): Promise<unknown> {
    if (this.#latest && (this.#running || sentIn < this.finished)) return this.#latest;
    this.#running = this.calling = true;
    const refreshing = new Promise((resolve) => resolve(refresh()));
    this.calling = false;
    return (this.#latest = refreshing.finally(() => {
      this.#running = false;
      this.finished++;
    }));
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
