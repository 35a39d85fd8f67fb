import { call } from "../engine/call-context";
import { alive, cellOf, isWatched } from "../engine/cell";
import { uncache } from "../engine/clean";
import type { Cell, ScopeState } from "../engine/model";
import type { ScopeHandle } from "../engine/plugin";
import { assertOpen, attach, scopeFeature, scopeStateOf } from "../engine/shared";
import { together } from "../engine/wave";
import { childOf } from "../provider/child";
import { link, UNSEEN } from "../selector/edges";
import { soon } from "../values/deferred";
import { contain } from "../values/errors";
import { checkOptionNames } from "../values/option-names";
import { addressOfCell, cellAt, rootIn } from "./address";
import { noteArrival } from "./clocks";
import { isCurrent } from "./dehydrate";
import { fill } from "./fill";
import {
  addressText,
  assertQueries,
  assertSnapshot,
  type Snapshot,
  type SnapshotEntry,
} from "./format";
import { hydration } from "./hydration";
import { claim, type MissingEdge, noteMissing } from "./missing-edges";
import { immediateEntries, isSent } from "./precedence";
import { isRestored, isRevised, isSaved, keptEntries, keptSince, savedEntries } from "./provenance";

export interface HydrateOptions {
  /** Default: the default scope. */
  scope?: ScopeHandle;
  /** Leaves the providers that anything is subscribed to, as a UI must while it renders. */
  skipSubscribed?: boolean;
  /** The snapshot was saved on this device, so `staleTime` and `poll` go by its dates at once. */
  saved?: boolean;
}

type Placement = [Cell, SnapshotEntry];

/** The children of a provider that holds its data change along with it. */
const isShown = (cell: Cell): boolean =>
  isWatched(cell) || (!!cell.extra?.holder && alive(cell.children).some(isWatched));

/** Puts entries into one scope's cells, and keeps those whose root doesn't exist yet. */
class Hydrator {
  /** By root id, then by address. */
  readonly #waiting = new Map<string, Map<string, SnapshotEntry>>();
  /** Selectors with a source whose entry is still waiting, by that source's root id. */
  readonly #unlinked = new Map<string, MissingEdge[]>();
  /** Roots that exist, but can't be asked for children until their constructor has returned. */
  readonly #constructing = new Set<string>();

  constructor(readonly scope: ScopeState) {
    const forget = (): void =>
      [this.#waiting, this.#unlinked, this.#constructing].forEach((held) => held.clear());
    scope.isRestored = isRestored;
    scope.isSaved = isSaved;
    scope.keptSince = keptSince;
    attach(scope, {
      created: (provider) => this.#onCreated(cellOf(provider)),
      // The clean must find the children that it is to reach.
      cleaned: () => this.#placeConstructed(),
      reset: forget,
      disposed: forget,
    });
  }

  add(entries: readonly SnapshotEntry[], skipSubscribed?: boolean): void {
    this.#placeConstructed();
    const placements = this.#locate(entries);
    this.#apply(skipSubscribed ? placements.filter(([cell]) => !isShown(cell)) : placements);
  }

  /** Finds or makes each entry's cell. An entry whose root doesn't exist is kept for later. */
  #locate(entries: readonly SnapshotEntry[]): Placement[] {
    const placements: Placement[] = [];
    const { resets } = this.scope;
    for (const entry of entries) {
      // An entry that can't be placed, as when a child's constructor throws, costs no other.
      contain(() => {
        assertQueries(entry);
        let cell = rootIn(this.scope, entry.id);
        if (!cell) return this.#keep(entry);
        for (const [at, key] of entry.keys.entries()) cell = childOf(cell, entry.queries[at], key);
        placements.push([cell, entry]);
      });
      // Making a child runs the app's code, which may have logged out.
      if (this.scope.resets !== resets) return [];
    }
    return placements;
  }

  #keep(entry: SnapshotEntry): void {
    const family = this.#waiting.get(entry.id) ?? new Map<string, SnapshotEntry>();
    const kept = family.get(addressText(entry));
    if (!kept || kept.updatedAt <= entry.updatedAt) family.set(addressText(entry), entry);
    this.#waiting.set(entry.id, family);
    keptEntries().set(entry, Date.now());
  }

  #onCreated(cell: Cell): void {
    const family = this.#waiting.get(cell.root.id);
    const address = family && addressOfCell(cell);
    if (!address) return;
    if (!cell.parent) {
      this.#constructing.add(address.id);
      soon(() => this.#placeConstructed());
    }
    const entry = family.get(addressText(address));
    family.delete(addressText(address));
    if (entry) this.#apply([[cell, entry]]);
  }

  #placeConstructed(): void {
    if (!this.#constructing.size || call.construction) return;
    const ids = [...this.#constructing];
    const entries = ids.flatMap((id) => [...this.#waiting.get(id)!.values()]);
    this.#constructing.clear();
    for (const id of ids) this.#waiting.delete(id);
    this.#apply(this.#locate(entries));
    const unlinked = ids.flatMap((id) => this.#unlinked.get(id)?.splice(0) ?? []);
    together(() => {
      for (const { cell, source } of unlinked.filter(claim)) {
        if (!this.#link(cell, source)) uncache(cell);
      }
    });
  }

  #apply(placements: Placement[]): void {
    hydration().depth++;
    try {
      together(() => {
        // Old edges go first, or a source's new data would clean the selector that comes with it.
        const filled = fill(placements);
        // All new edges are made before any cell is uncached, so that a stale entry reaches them.
        const stale = filled.filter(
          ([cell, entry, holds]) => !this.#linkAll(cell, entry) || !holds,
        );
        for (const [cell] of stale) uncache(cell);
      });
    } finally {
      hydration().depth--;
    }
  }

  /** Gives a selector its edges. Returns false unless each source holds the data that it saw. */
  #linkAll(cell: Cell, { sources }: SnapshotEntry): boolean {
    return !cell.derivation || !!sources?.map((source) => this.#link(cell, source)).every(Boolean);
  }

  #link(cell: Cell, source: MissingEdge["source"]): boolean {
    const { id, keys, updatedAt } = source;
    const waiting = this.#waiting.get(id)?.get(addressText(source));
    if (waiting?.updatedAt === updatedAt) {
      if (!this.#unlinked.has(id)) this.#unlinked.set(id, []);
      this.#unlinked.get(id)!.push(noteMissing(cell, source));
      // Where only the default scope has that root, this makes the twin that the entry waits for.
      const root = rootIn(this.scope, id);
      // A selector that doesn't exist would pass on no clean of its own sources.
      return !!root || !waiting.sources;
    }
    const found = cellAt(this.scope.roots.get(id), keys);
    // A pass may have made this edge meanwhile, and would drop it if it bore another stamp.
    if (found && !cell.derivation!.sources.has(found)) {
      link(cell, found, found.updatedAtMs === updatedAt ? cell.resultOrder : UNSEEN);
    }
    return !!found && isCurrent(found) && found.updatedAtMs === updatedAt && !isRevised(found);
  }
}

export function hydrateScope(
  scope: ScopeState,
  snapshot: Snapshot,
  skipSubscribed?: boolean,
): void {
  assertOpen(scope);
  assertSnapshot(snapshot);
  if (snapshot.entries.some(isSent) && noteArrival(scope, snapshot)) {
    for (const entry of snapshot.entries) immediateEntries().add(entry);
  }
  scopeFeature(scope, "hydrator", () => new Hydrator(scope)).add(snapshot.entries, skipSubscribed);
}

/**
 * Fills providers from a snapshot, now or when they are made. Newer data is kept.
 *
 * @example
 * hydrate(deserialize(document.getElementById("data").textContent));
 */
export function hydrate(snapshot: Snapshot, options?: HydrateOptions): void {
  if (process.env.NODE_ENV !== "production") {
    checkOptionNames("hydrate", options, "scope skipSubscribed saved");
  }
  const scope = scopeStateOf(options?.scope);
  if (options?.saved) {
    assertSnapshot(snapshot);
    for (const entry of snapshot.entries) savedEntries().add(entry);
  }
  hydrateScope(scope, snapshot, options?.skipSubscribed);
}
