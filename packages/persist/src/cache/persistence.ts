import {
  addPlugin,
  type Address,
  HeadwaterError,
  type Plugin,
  type PluginProvider,
} from "@headwater/core";
import {
  addressOf,
  addressText,
  coverOf,
  isDerived,
  isProvider,
  metaOf,
} from "@headwater/core/addon";
import { type LogoutListener, logoutsOf } from "../common/logouts";
import { onPageEvents } from "../common/page-events";
import { addReplicator } from "../common/replicators";
import { isStore, replicasOf, rootOf } from "../state/replica";
import { SavedState } from "../state/saved-state";
import { storageFailure } from "../storage/text-storage";
import type { CoveredAddress } from "./cache-format";
import { ReadThrough } from "./read-through";
import { SavedData, type SavedDataSettings } from "./saved-data";
import { Span } from "./span";

export interface PersistenceSettings extends Omit<SavedDataSettings, "span"> {
  readonly maxWait: number;
}

function withCover(provider: PluginProvider, address: Address): CoveredAddress {
  const covering = coverOf(provider);
  const cover = covering && addressOf(covering);
  return cover ? { ...address, cover: addressText(cover) } : address;
}

/** One call of `persist`. It passes the scope's events to the saved data and the saved state. */
export class Persistence {
  readonly ready: Promise<void>;
  readonly #span: Span;
  readonly #data: SavedData;
  readonly #state: SavedState;
  readonly #reads: ReadThrough;
  readonly #stops: (() => void)[];
  /** The last logout's deleting. */
  #wiping: Promise<void> | undefined;
  /** The logout in another tab that the app has been told of. */
  #reported: number | undefined;

  constructor(readonly settings: PersistenceSettings) {
    const { storage, keys, scope, maxWait } = settings;
    const logouts = logoutsOf(scope);
    const { listeners } = logouts;
    const listener: LogoutListener = {
      restamped: (at) => listeners.forEach((each) => each.restamped(at)),
      preceded: (at) => listeners.forEach((each) => each.preceded(at)),
      missed: (at) =>
        listeners.size ? listeners.forEach((each) => each.missed(at)) : this.#reportLogout(at),
    };
    const span = (this.#span = new Span(storage, keys, logouts, listener, settings.onError));
    this.#state = new SavedState({ ...settings, span });
    this.#data = new SavedData({ ...settings, span }, (entry) => this.#state.adopt(entry));
    this.#reads = new ReadThrough({ maxWait, lookUp: (wanted) => this.#data.lookUp(wanted) });
    this.#stops = [
      addPlugin(this.#plugin(), scope),
      addReplicator(scope, {
        by: "storage",
        members: settings.addressIfSaved,
        hasReceipt: replicasOf(scope).hasReceipt,
        pull: () => this.#state.restore(),
        flush: () => this.#state.flush(),
      }),
      onPageEvents(["pagehide", "visibilitychange"], () => void this.flush()),
      // A tab that comes back may have missed changes, or a logout.
      onPageEvents(["pageshow", "focus"], () => this.#state.refresh()),
    ];
    this.ready = this.#restore();
  }

  async flush(): Promise<void> {
    await Promise.all([this.#state.flush(), this.#data.flush(), this.#wiping]);
  }

  clear(): Promise<void> {
    this.#forget();
    return this.#span.clear(() => this.#data.wipe());
  }

  async stop(): Promise<void> {
    for (const stop of this.#stops) stop();
    this.#reads.release();
    await Promise.all([this.#state.stop(), this.#data.stop(), this.#wiping]);
  }

  async #restore(): Promise<void> {
    // Saved selectors are fresh only if the stores that they read are in place before them.
    const state = this.#state.restore();
    logoutsOf(this.settings.scope).waitFor(state);
    const data = this.#data.restore(state.catch(() => {}));
    await Promise.all([state, data]).catch((cause) =>
      this.settings.onError(storageFailure("couldn't restore the saved cache", cause)),
    );
    await Promise.allSettled([state, data]);
  }

  #forget(): void {
    this.#state.forget();
    this.#data.forget();
    this.#reads.release();
  }

  #logOut(): void {
    const logout = logoutsOf(this.settings.scope).current();
    this.#forget();
    this.#wiping = this.#span
      .logOut(logout, (kept) => this.#data.wipe(kept))
      // By now the next user may have saved state in another tab.
      .then(() => (logout.isRelayed ? this.#state.restore() : undefined))
      .catch((cause) =>
        this.settings.onError(storageFailure("couldn't clear the saved cache", cause)),
      );
    if (!logout.isRelayed) logoutsOf(this.settings.scope).waitFor(this.#wiping);
  }

  #reportLogout(at: number): void {
    if (this.#reported === at) return;
    this.#reported = at;
    const message = "another tab has logged out, so nothing is saved until this one calls reset()";
    this.settings.onError(new HeadwaterError("LOGGED_OUT", undefined, message));
  }

  /** A store's paths are parts of it, and neither is ever fetched or stale. */
  #addressIfFetched(provider: PluginProvider): Address | undefined {
    return isStore(rootOf(provider)) ? undefined : this.settings.addressIfSaved(provider);
  }

  #plugin(): Plugin {
    const data = this.#data;
    const save = (provider: PluginProvider, fetchedOn?: number): boolean => {
      const address = this.#addressIfFetched(provider);
      if (address) data.save(provider, withCover(provider, address), fetchedOn);
      return !!address;
    };
    return {
      created: (provider) => {
        if (isStore(provider) && this.settings.addressIfSaved(provider))
          this.#state.created(provider);
      },
      read: (provider, next) => {
        const address = !metaOf(provider).updatedAt && this.#addressIfFetched(provider);
        // A root is never released, so a selector that is one has all that an eager restore found.
        const isAsked =
          address && (this.settings.isLazy || address.keys.length || !isDerived(provider));
        return isAsked ? this.#reads.read(provider, withCover(provider, address), next) : next();
      },
      incoming: (provider, value, _order, fetchedOn) => (save(provider, fetchedOn), value),
      changed: (provider, change) => void (change === "layer" && save(provider)),
      wrote: ({ status, edited }) => {
        if (status !== "succeeded" || !edited.length) return;
        for (const each of edited) save(each as PluginProvider);
        // The stores' replicas may hear of the write after this plugin does.
        queueMicrotask(() => void this.flush());
      },
      cleaned: (provider, _options, cause) => {
        // A parent's or a source's mark covers what its clean reaches, however many they are.
        const address = !isProvider(cause) && this.#addressIfFetched(provider);
        if (address) data.markCleaned(address);
      },
      emptied: (provider) => {
        const address = this.#addressIfFetched(provider);
        if (address) data.remove(provider, address);
      },
      reset: () => this.#logOut(),
      disposed: () => void this.stop(),
    };
  }
}
