import { cellOf, setHolder } from "../engine/cell";
import { commit } from "../engine/commit";
import { cachedPromise, publish } from "../engine/freshness";
import type { Cell } from "../engine/model";
import { touch } from "../engine/release";
import { countWork } from "../engine/run";
import { replaceValue, setData, spreadValue } from "../engine/set-data";
import { engine, refusalError } from "../engine/shared";
import type { Source } from "../engine/source";
import type { State } from "../engine/state";
import { together } from "../engine/wave";
import { type NamedAction, namedActions } from "../store/marks";
import { share } from "../values/share";
import type { Editable } from "../writes/editable";
import { Layers } from "../writes/layers";

/** The controls of a provider that holds its data, and so never fetches it. */
export interface Holder<Data> {
  /** For the provider's `read`: the data on show, with no run and no change of state. */
  read(): Promise<Data>;
  /** As `setDataOf`. The Redux store shows the change under the name of `action`. */
  set(data: Data, action: NamedAction): void;
  /** Shows data without dating it, so it isn't saved and doesn't outrank a snapshot. */
  show(data: Data): void;
  /** Shows the course of work that the provider does by itself, in `loading` and `error`. */
  status(change: "readStart" | "readSuccess" | "readCancel" | "readError", error?: unknown): void;
  /** Keeps `scope.settled()` waiting until the result is called, which must be done once. */
  occupy(): () => void;
}

export interface HoldOptions {
  /** Called at each change of state, before any listener is. */
  onData?(): void;
  /** For first renders: what it shows, given its data in a snapshot or, for a mirror, its parent's. */
  fromSnapshot?(data: unknown): unknown;
  /** For a mirror: turns an optimistic edit of its data into one of its parent's. */
  editParent?(update: (data: unknown) => unknown): (parentData: unknown) => unknown;
}

/** No read will come to replace the layers of writes that have succeeded, so they become the data. */
function confirmLayers(cell: Cell): void {
  const { overlay, value } = cell;
  if (overlay && !overlay.pendingWrites) setData(cell, share(value, overlay.settled));
}

/**
 * Makes `state.data` the truth about a provider, whatever sets it: `setData`, a snapshot, a reset
 * or time travel. Selectors follow each change.
 */
export function hold<Data>(
  provider: Source<Data>,
  { onData, fromSnapshot, editParent }: HoldOptions = {},
): Holder<Data> {
  const cell = cellOf(provider);
  const { scope } = cell;
  const cacheShown = (): unknown =>
    publish(cell, { value: cell.state.data, validFrom: cell.cleanedAt, status: "fresh" });
  cacheShown();
  /** For each state that showed pending layers, the data under them: time travel may return there. */
  let beneath: WeakMap<State, unknown> | undefined;
  const takeUp = (data: unknown): void => {
    replaceValue(cell, data);
    spreadValue(cell);
  };
  const onState = (): void =>
    together(() => {
      const { state, overlay } = cell;
      if (!Object.is(cell.value, state.data)) {
        overlay?.confirm(beneath?.has(state) ? beneath.get(state) : state.data, ++engine.clock);
        takeUp(state.data);
      }
      if (overlay) (beneath ??= new WeakMap()).set(state, overlay.settled);
      onData?.();
    });
  setHolder(cell, { onState, fromSnapshot });
  (provider as Editable)["~edit"] = (layer) => {
    const owner = editParent ? cell.parent! : cell;
    Layers.of(owner).add(editParent ? { ...layer, update: editParent(layer.update) } : layer);
    return () => confirmLayers(owner);
  };

  return {
    read() {
      if (scope.refusal) return Promise.reject(refusalError(scope, cell.id));
      touch(cell);
      if (cell.status === "stale") cacheShown();
      return cachedPromise(cell) as Promise<Data>;
    },
    set: (data, action) =>
      together(() => {
        setData(cell, data);
        namedActions().set(cell.state, action);
      }),
    show(data) {
      const shown = cell.overlay ? cell.overlay.confirm(data, ++engine.clock) : data;
      if (Object.is(shown, cell.state.data)) return;
      together(() => {
        takeUp(shown);
        commit(cell, "layer", shown);
      });
    },
    status: (change, error) =>
      commit(cell, change, change === "readSuccess" ? cell.state.data : error),
    occupy() {
      countWork(scope, 1);
      return () => countWork(scope, -1);
    },
  };
}
