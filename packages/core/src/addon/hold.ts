import { cellOf, extraOf } from "../engine/cell";
import { commit } from "../engine/commit";
import { touch } from "../engine/release";
import { propagateValue, setData } from "../engine/set-data";
import { engine, refusalError } from "../engine/shared";
import type { Source } from "../engine/source";
import { together } from "../engine/wave";
import { type NamedAction, namedActions } from "../store/marks";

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
}

/**
 * Makes `state.data` the truth about a provider, whatever sets it: `setData`, a snapshot, a reset
 * or time travel. Selectors follow each change.
 */
export function hold<Data>(
  provider: Source<Data>,
  { onData, fromSnapshot }: HoldOptions = {},
): Holder<Data> {
  const cell = cellOf(provider);
  const { scope } = cell;
  const cacheShown = (): void => {
    cell.cache = Promise.resolve((cell.value = cell.state.data));
    cell.reflects = cell.cleanedAt;
  };
  cacheShown();
  extraOf(cell).fromSnapshot = fromSnapshot;
  extraOf(cell).onState = () =>
    together(() => {
      if (!Object.is(cell.value, cell.state.data)) {
        cell.cleanedAt = engine.wave!.clock;
        cacheShown();
        propagateValue(cell);
      }
      onData?.();
    });

  return {
    read() {
      if (scope.refusal) return Promise.reject(refusalError(scope, cell.id));
      touch(cell);
      if (!cell.cache) cacheShown();
      return cell.cache as Promise<Data>;
    },
    set: (data, action) =>
      together(() => {
        setData(cell, data);
        namedActions().set(cell.state, action);
      }),
    show(data) {
      const shown = cell.overlay ? cell.overlay.confirm(data, ++engine.clock) : data;
      if (!Object.is(shown, cell.state.data)) together(() => commit(cell, "layer", shown));
    },
    status: (change, error) =>
      commit(cell, change, change === "readSuccess" ? cell.state.data : error),
    occupy() {
      scope.running++;
      return () => void (--scope.running || scope.onIdle?.());
    },
  };
}
