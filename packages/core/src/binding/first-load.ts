// A suspended component has no state of its own, so what became of its read is kept here.
import type { WatchOptions } from "../addon/watch";
import { allCells, cellOf, extraOf } from "../engine/cell";
import { stateOf } from "../engine/commit";
import { restAfter, restsAfterResets } from "../engine/failures";
import { isIdle } from "../engine/idle";
import type { Cell, Watcher } from "../engine/model";
import type { ScopeHandle } from "../engine/plugin";
import { featureState, scopeStateOf } from "../engine/shared";
import type { Source } from "../engine/source";
import type { State } from "../engine/state";
import type { EpochMs, Tick } from "../engine/time";
import { addWatcher } from "../engine/watch";
import { together } from "../engine/wave";
import { abortError } from "../values/abort";
import { Deferred } from "../values/deferred";
import { keep, keepRendered } from "./keep-alive";

/** Where a provider's first load stands. A pending one's promise resolves to whether it loaded. */
export type FirstLoad<Data = unknown> =
  | { readonly status: "loaded"; readonly data: Data }
  | { readonly status: "failed"; readonly error: unknown }
  | { readonly status: "pending"; readonly promise: Promise<boolean> };

interface Load {
  outcome: FirstLoad;
  /** While pending: the providers that were rendered along with this one. */
  readonly neighbours: Set<object>;
  /** The cell's latest clean: when the load began or, if it failed, when it did. */
  cleanedAt: Tick;
  /** The cell's state and the time, when it ended. */
  state?: State;
  endedAtMs?: EpochMs;
  /** How many loads before this one failed in a row, and were tried again with no clean. */
  readonly retries: number;
  /** Until it has begun to read: the function that does so, unless the provider is idle. */
  start?: (() => void) | undefined;
}

/** For how many ms after its load a component that mounts doesn't read again. */
const JUST_LOADED = 1000;

const loads = (): WeakMap<Cell, Load> => featureState("firstLoads", () => new WeakMap());

function begin(cell: Cell, retries: number): Load {
  const { scope } = cell;
  const { resets } = scope;
  const ended = new Deferred<boolean>();
  const load: Load = {
    outcome: { status: "pending", promise: ended.promise },
    neighbours: new Set(),
    cleanedAt: cell.cleanedAt,
    retries,
  };
  const end = (outcome: FirstLoad): void => {
    if (load.state) return;
    stop();
    Object.assign(load, { outcome, state: cell.state, endedAtMs: Date.now() });
    if (outcome.status === "failed") load.cleanedAt = cell.cleanedAt;
    if (outcome.status === "failed") extraOf(cell).awaitsRender = true;
    if (scope.resets !== resets) loads().delete(cell);
    keep(scope, [...load.neighbours]);
    load.neighbours.clear();
    ended.resolve(outcome.status === "loaded");
  };
  // The data may come sooner by another way, such as `setData` or a snapshot.
  const stop = addWatcher(cell, {
    passive: true,
    onChange: ({ loaded }) =>
      loaded ? end({ status: "loaded", data: undefined }) : load.start?.(),
  });
  load.start = () => {
    // A mounted component suspends again at a logout, and that must not count as the app's read.
    if (load.state || isIdle(cell)) return;
    load.start = undefined;
    // Not during the render: other components hear of a read's start at once.
    Promise.resolve()
      .then(() => (restsAfterResets(cell) ? Promise.reject(abortError()) : cell.provider.read()))
      .then(
        (data) => end({ status: "loaded", data }),
        (error: unknown) => end({ status: "failed", error }),
      );
  };
  loads().set(cell, load);
  return load;
}

const hasFailed = (cell: Cell, load: Load | undefined): boolean =>
  load?.outcome.status === "failed" && load.cleanedAt === cell.cleanedAt;

/**
 * For a render that waits for data: starts the provider's first load if need be, and says where it
 * stands. A failure is given again for a moment, or until the provider is cleaned.
 */
export function firstLoad<Data>(provider: Source<Data>): FirstLoad<Data> {
  const cell = cellOf(provider);
  const rendered = keepRendered(cell);
  if (cell.extra?.awaitsRender) cell.extra.awaitsRender = false;
  if (stateOf(cell).loaded) return { status: "loaded", data: cell.state.data as Data };

  let load = loads().get(cell);
  // After `resetState`, a read is answered from the cache and the state stays as it is.
  const answered = load?.outcome.status === "loaded" && load.state === cell.state;
  if (load && hasFailed(cell, load)) {
    // React renders again before it shows a failure, and that render must get the same one. A later
    // render is a new visit. Two slow failures could take turns at expiring, so the time grows.
    const age = Math.abs(Date.now() - load.endedAtMs!);
    if (age >= restAfter(load.retries + 2)) load = begin(cell, age < 60_000 ? load.retries + 1 : 0);
  } else if (!load || (load.state && !answered)) load = begin(cell, 0);
  load.start?.();
  if (!load.state) load.neighbours.add(rendered);
  return load.outcome as FirstLoad<Data>;
}

/** As `watch`, but with no second read of what `firstLoad` has only just fetched. */
export function watchLoaded(provider: Source, options: WatchOptions): () => void {
  const cell = cellOf(provider);
  const load = loads().get(cell);
  const passive = load?.cleanedAt === cell.cleanedAt && Date.now() - load.endedAtMs! < JUST_LOADED;
  const watcher: Watcher = { ...options, passive };
  const stop = addWatcher(cell, watcher);
  watcher.passive = false;
  cell.derivation?.view?.subscribersChanged();
  return stop;
}

/** Cleans each provider in a scope whose first load has failed, so that it is tried again. */
export function cleanFailedLoads(scope?: ScopeHandle): void {
  together(() => {
    for (const cell of allCells(scopeStateOf(scope))) {
      if (cell.state.loaded || !hasFailed(cell, loads().get(cell))) continue;
      cell.provider.cleanCache({ force: true });
    }
  });
}
