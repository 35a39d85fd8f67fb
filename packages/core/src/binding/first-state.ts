import type { Source } from "../engine/source";
import { BLANK, type State } from "../engine/state";
import { addressOf } from "../snapshot/address";
import { addressText, assertSnapshot, type Snapshot } from "../snapshot/format";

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
  const states: SnapshotStates = {
    add(added) {
      assertSnapshot(added);
      for (const entry of added.entries) {
        byAddress.set(addressText(entry), { ...BLANK, loaded: true, data: entry.data });
      }
    },
    get(provider) {
      const address = byAddress.size ? addressOf(provider) : undefined;
      return address && byAddress.get(addressText(address));
    },
  };
  if (snapshot) states.add(snapshot);
  return states;
}
