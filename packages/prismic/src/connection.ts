import { addPlugin, type Source } from "@headwater/core";
import { abortReason, abortWith, parentOf, scopeOf } from "@headwater/core/addon";
import type { Repository } from "@prismicio/client";
import type { Endpoint } from "./endpoint";

/** As long as the client library would trust a master ref. */
const LIFETIME = 5000;

type Open = (signal: AbortSignal) => Promise<Repository>;

/** One request for a repository's refs, which the reads of a family share. */
class Connection {
  readonly #controller = new AbortController();
  readonly #repository: Promise<Repository>;
  #expiresAt = Infinity;
  #waiting = 0;

  constructor(open: Open) {
    this.#repository = open(this.#controller.signal);
    this.#repository.then(
      () => (this.#expiresAt = Date.now() + LIFETIME),
      () => (this.#expiresAt = 0),
    );
  }

  get usable(): boolean {
    return Date.now() < this.#expiresAt && !this.#controller.signal.aborted;
  }

  /** No one read may abort the request, but the last to leave does. */
  join(signal: AbortSignal): Promise<Repository> {
    const leave = (): void => {
      if (!--this.#waiting && this.#expiresAt === Infinity)
        abortWith(this.#controller, abortReason(signal));
    };
    this.#waiting++;
    signal.addEventListener("abort", leave);
    return this.#repository.finally(() => signal.removeEventListener("abort", leave));
  }
}

// By root, so each scope's twin has its own.
const families = new WeakMap<Source, Map<string, Connection>>();
const watchedScopes = new WeakSet<object>();

function rootOf(provider: Source): Source {
  const parent = parentOf(provider);
  return parent ? rootOf(parent) : provider;
}

/** Has the family's next read ask for the refs again. Reads under way keep theirs. */
export function disconnect(provider: Source): void {
  families.delete(rootOf(provider));
}

/** The repository's refs, from the family's connection to that endpoint or else from `open`. */
export function connect(
  provider: Source,
  { url, accessToken }: Endpoint,
  signal: AbortSignal,
  open: Open,
): Promise<Repository> {
  const scope = scopeOf(provider);
  if (!watchedScopes.has(scope)) {
    watchedScopes.add(scope);
    // A ref names frozen content, so one from before a clean would bring the old data back.
    // A plugin, unlike an override of `cleanCache`, also sees a throttled clean take effect.
    addPlugin({ cleaned: disconnect }, scope);
  }
  const root = rootOf(provider);
  const family = families.get(root) ?? new Map<string, Connection>();
  families.set(root, family);
  for (const [key, each] of family) if (!each.usable) family.delete(key);
  const key = JSON.stringify([url, accessToken]);
  const connection = family.get(key) ?? new Connection(open);
  family.set(key, connection);
  return connection.join(signal);
}
