import { addPlugin, type PluginProvider, type ScopeHandle, type Source } from "@headwater/core";
import { metaOf, parentOf, setDataOf, settledDataOf } from "@headwater/core/addon";
import { entryIds } from "../common/replicators";
import { newStamp, witness } from "../common/stamps";
import { withReceipt } from "./receipts";
import { latestOf, mapStamps, wholeAt } from "./stamp-tree";
import { mergeVersions, stampChange, type Version } from "./versions";

/** Whether a provider is a store of `@headwater/state`. It is known during construction. */
export const isStore = (provider: Source): boolean => "~isStore" in provider;

/** Where a change came from: this tab, a snapshot, the storage, or another tab. */
export type ChangeSource = "app" | "snapshot" | "storage" | "tab";

export type ReplicaListener = (replica: Replica, source: ChangeSource) => void;

/** One scope's copy of a store, and the stamps of its paths. */
export class Replica {
  #version: Version;
  /** What `merge` is giving the store, which is no change of the app's. */
  #placing: Version | undefined;
  /** The stamp of the app's first change. */
  #firstChangeAt = Infinity;

  constructor(
    readonly store: PluginProvider,
    readonly listeners: ReadonlySet<ReplicaListener>,
  ) {
    const data = settledDataOf(store);
    const { updatedAt = 0 } = metaOf(store);
    // It may have been changed before anything followed it.
    const initial = updatedAt ? store.initialState?.data : data;
    const stamps = stampChange(initial, data, wholeAt(0), updatedAt);
    this.#version = { data, stamps, updatedAt };
  }

  get version(): Version {
    return this.#version;
  }

  /** Takes in the changes that it lacks. */
  merge(theirs: Version, source: "storage" | "tab"): void {
    witness(latestOf(theirs.stamps));
    const merged = mergeVersions(this.#version, theirs);
    if (merged === this.#version) return;
    const isShown = Object.is(merged.data, this.#version.data) && !!this.#version.updatedAt;
    this.#version = merged;
    if (!isShown) {
      this.#placing = merged;
      setDataOf(this.store, merged.data, merged.updatedAt);
    }
    this.#tell(source);
  }

  /**
   * Puts the app's changes so far after a stamp that it couldn't know of. They came after what was
   * saved, even if the clock has been put back since.
   */
  follow(saved: number): void {
    const first = this.#firstChangeAt;
    if (saved < first || saved < Date.now()) return;
    witness(saved);
    const at = newStamp();
    const stamps = mapStamps(this.#version.stamps, (each) => (each >= first ? at : each));
    this.#version = { ...this.#version, stamps };
    this.#tell("app");
  }

  /** Notes the store's next data. It has a date if it is from a snapshot, and an id if from an outbox. */
  record(data: unknown, fetchedOn?: number, entryId?: string): void {
    const old = this.#version;
    const isPlaced = this.#placing;
    this.#placing = undefined;
    if (isPlaced) return;
    const at = fetchedOn ?? newStamp();
    const stamps = stampChange(old.data, data, old.stamps, at);
    if (stamps === old.stamps) return this.show(data);
    const receipts = entryId ? withReceipt(old.receipts, entryId) : old.receipts;
    this.#version = { data, stamps, updatedAt: fetchedOn ?? Date.now(), receipts };
    if (fetchedOn === undefined) this.#firstChangeAt = Math.min(this.#firstChangeAt, at);
    this.#tell(fetchedOn === undefined ? "app" : "snapshot");
  }

  /** Notes data that differs by no change of the user's, as when a default is filled in. */
  show(data: unknown): void {
    if (!Object.is(data, this.#version.data)) this.#version = { ...this.#version, data };
  }

  /** Core dates a change after `record` does, and a saved selector knows the state by core's date. */
  takeDate(): void {
    const { updatedAt = 0 } = metaOf(this.store);
    if (this.#version.updatedAt && this.#version.updatedAt < updatedAt)
      this.#version = { ...this.#version, updatedAt };
  }

  #tell(source: ChangeSource): void {
    for (const listener of this.listeners) listener(this, source);
  }
}

/** The replicas of one scope. `persist` and `syncTabs` share them, so a change has one stamp. */
export class Replicas {
  readonly #listeners = new Set<ReplicaListener>();
  #byStore = new Map<PluginProvider, Replica>();
  #removePlugin: (() => void) | undefined;

  constructor(readonly scope: ScopeHandle) {}

  get all(): Iterable<Replica> {
    return this.#byStore.values();
  }

  of(store: PluginProvider): Replica {
    if (!this.#byStore.has(store)) this.#byStore.set(store, new Replica(store, this.#listeners));
    return this.#byStore.get(store)!;
  }

  /** Whether a store holds the edit of the outbox entry with this id. */
  readonly hasReceipt = (store: PluginProvider, id: string): boolean =>
    !!this.#byStore.get(store)?.version.receipts?.has(id);

  /** Calls back at each change of any store. Returns a function that stops. */
  listen(listener: ReplicaListener): () => void {
    this.#listeners.add(listener);
    this.#removePlugin ??= this.#follow();
    return () => {
      if (!this.#listeners.delete(listener) || this.#listeners.size) return;
      this.#removePlugin!();
      this.#removePlugin = undefined;
      this.#byStore.clear();
    };
  }

  #follow(): () => void {
    return addPlugin(
      {
        incoming: (provider, data, _order, fetchedOn) => {
          if (isStore(provider)) this.of(provider).record(data, fetchedOn);
          return data;
        },
        // The layer of a write that has succeeded is part of the state from then on.
        wrote: (write) => {
          const { status, edited } = write;
          for (const store of new Set(edited.map(rootOf).filter(isStore))) {
            const replica = this.of(store);
            if (status === "succeeded")
              replica.record(settledDataOf(store), undefined, entryIds.get(write));
          }
        },
        changed: (provider, change) => {
          const replica = this.#byStore.get(provider);
          replica?.show(settledDataOf(provider));
          if (change === "setData") replica?.takeDate();
        },
        reset: () => this.#byStore.clear(),
      },
      this.scope,
    );
  }
}

export const rootOf = (provider: Source): PluginProvider => {
  const parent = parentOf(provider);
  return parent ? rootOf(parent) : (provider as PluginProvider);
};

const byScope = /* @__PURE__ */ new WeakMap<ScopeHandle, Replicas>();

export function replicasOf(scope: ScopeHandle): Replicas {
  if (!byScope.has(scope)) byScope.set(scope, new Replicas(scope));
  return byScope.get(scope)!;
}
