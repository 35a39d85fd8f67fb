import { cellOf } from "../engine/cell";
import type { Cell } from "../engine/model";
import type { Source } from "../engine/source";
import { BLANK, type State } from "../engine/state";
import { addressToShow } from "../snapshot/address";
import { addressText, assertSnapshot, type Snapshot } from "../snapshot/format";
import { initialStateOf } from "../snapshot/initial-state";
import { isMirror } from "../store/marks";

/** The states that snapshots give providers, whatever those hold by now. */
export interface SnapshotStates {
  /** Takes in a snapshot, whose entries replace earlier ones. */
  add(snapshot: Snapshot): void;
  /** Always the same object for one entry, or `undefined` if there is none. */
  get(provider: Source): State | undefined;
}

/**
 * For first renders. A server and a hydrating browser that both show
 * `states.get(provider) ?? initialStateOf(provider)` agree, whatever has loaded on either.
 */
export function snapshotStates(snapshot?: Snapshot | null): SnapshotStates {
  const byAddress = new Map<string, State>();
  const adapted = new WeakMap<Cell, [entry: State, shown: State]>();
  const states: SnapshotStates = {
    add(added) {
      assertSnapshot(added);
      for (const entry of added.entries) {
        byAddress.set(addressText(entry), { ...BLANK, loaded: true, data: entry.data });
      }
    },
    get(provider) {
      if (!byAddress.size) return;
      const cell = cellOf(provider);
      const address = addressToShow(isMirror(cell) ? cell.parent! : cell);
      const entry = address && byAddress.get(addressText(address));
      const adapt = cell.extra?.holder?.fromSnapshot;
      if (!entry || !adapt) return entry;
      if (adapted.get(cell)?.[0] !== entry) {
        adapted.set(cell, [entry, { ...entry, data: adapt(entry.data) }]);
      }
      return adapted.get(cell)![1];
    },
  };
  if (snapshot) states.add(snapshot);
  return states;
}

/**
 * A provider's state for a first render, given the states that came from the server. A `derive`
 * is never among those, so it is worked out from them. It has none if they lack one of its sources.
 */
export function firstStateFrom(
  provider: Source,
  sent: (provider: Source) => State | undefined,
): State | undefined {
  const view = cellOf(provider).derivation?.view;
  if (!view) return sent(provider);
  const state = view.project((source) => sent(source.provider) ?? initialStateOf(source.provider));
  return state.loaded || state.error !== null ? state : undefined;
}
