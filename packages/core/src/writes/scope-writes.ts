import { cellOf } from "../engine/cell";
import type { Cell, ScopeState } from "../engine/model";
import type { WriteRecord } from "../engine/plugin";
import { attach, engine, scopeFeature } from "../engine/shared";
import type { Tick } from "../engine/time";
import { abortWith } from "../values/abort";
import type { FamilyEdit } from "./family-edit";
import { cleaningWaves } from "./layers";
import type { Queues } from "./queue";

/** What a scope keeps for its writes. */
interface ScopeWrites {
  /** In the order of their making. A reset empties it. */
  readonly pending: Set<WriteRecord & { readonly controller: AbortController }>;
  readonly queues: Queues;
  /** The pending calls of `edit.each`, in the order of their making. */
  readonly families: Set<FamilyEdit>;
  /** When each cell was last cleaned or took in a fetch, if a write was pending then. */
  readonly disturbedAt: WeakMap<Cell, Tick>;
  /** When the newest write began whose `confirm` has replaced all of a cell's data, or when one removed it. */
  readonly replacedAt: WeakMap<Cell, Tick>;
}

export const writesOf = (scope: ScopeState): ScopeWrites =>
  scopeFeature(scope, "writes", () => {
    const writes: ScopeWrites = {
      pending: new Set(),
      queues: new Map(),
      families: new Set(),
      disturbedAt: new WeakMap(),
      replacedAt: new WeakMap(),
    };
    const { pending, families, disturbedAt } = writes;
    const abandon = (): void => {
      writes.queues.clear();
      families.clear();
      // The set is emptied first, since a write that an abort handler begins is the next user's.
      const abandoned = [...pending];
      pending.clear();
      for (const { controller } of abandoned) abortWith(controller);
    };
    attach(scope, {
      reset: abandon,
      disposed: abandon,
      cleaned(provider) {
        cleaningWaves().get(engine.wave!)?.add(cellOf(provider));
        if (pending.size) disturbedAt.set(cellOf(provider), engine.clock);
      },
      incoming(provider, data, order, fetchedAtMs) {
        if (!pending.size) return data;
        const cell = cellOf(provider);
        const isFetched = order !== cell.resultOrder || fetchedAtMs !== undefined;
        if (isFetched) disturbedAt.set(cell, engine.clock);
        for (const family of families) family.cover(cell, isFetched);
        return data;
      },
    });
    return writes;
  });
