// What addons and bindings use in place of a provider's members, which a subclass may have taken
// over for its own ends.
import { isLocal } from "../derive/local";
import { call, currentRun } from "../engine/call-context";
import { cancel } from "../engine/cancel";
import { cellIn, cellOf, dependentsOfCell, isWatched, originalOfCell } from "../engine/cell";
import { pendingRun } from "../engine/freshness";
import { wasLeftIdle } from "../engine/idle";
import type { Context, ScopeHandle } from "../engine/plugin";
import { type PluginProvider, providerOf } from "../provider/plugin";
import { finish, signalOfRun } from "../engine/run";
import { confirmedData, setData, settledData } from "../engine/set-data";
import { assertOpen, scopeStateOf } from "../engine/shared";
import type { Source } from "../engine/source";
import { every } from "../engine/timers";
import { together } from "../engine/wave";
import { type Meta, metaOfCell } from "../provider/meta";
import { pinCell } from "../provider/named-queries";

/** In `readMethod`, before its first `await`: aborts when this run is cancelled. */
export const signalOf = (provider: Source): AbortSignal =>
  signalOfRun(currentRun(cellOf(provider)));

/**
 * In a plugin's `read`, before its first `await`: a function that ends this run with data that was
 * parsed already and fetched at `updatedAt`, as `hydrate` would set it. It returns false, and does
 * nothing, if the run has ended or was overtaken. After true, what `read` gives is ignored.
 */
export function answererOf(provider: Source): (data: unknown, updatedAt: number) => boolean {
  const cell = cellOf(provider);
  const run = currentRun(cell);
  return (data, updatedAt) => {
    if (!run || pendingRun(cell) !== run) return false;
    together(() => {
      setData(cell, data, updatedAt);
      finish(run, true, cell.value);
    });
    return true;
  };
}

/** The scope that a provider lives in. */
export const scopeOf = (provider: Source): ScopeHandle => cellOf(provider).scope;

/** The context of a provider's scope. */
export const contextOf = (provider: Source): Context => cellOf(provider).scope.context;

/** A provider's options, to read only. Unlike `options`, it lets children go on sharing one copy. */
export const optionsOf = (provider: Source): Readonly<Record<string, unknown>> =>
  cellOf(provider).options;

/** A provider's `meta`. */
export const metaOf = (provider: Source): Meta => metaOfCell(cellOf(provider));

/** A provider's parent. Unlike `parent`, it is known during construction. */
export const parentOf = <P extends Source>(provider: P): P | undefined =>
  cellOf(provider).parent?.provider as P | undefined;

/** For a scope's root twin, the provider that it copies. It is known during construction. */
export const originalOf = <P extends Source>(provider: P): P | undefined =>
  originalOfCell(cellOf(provider))?.provider as P | undefined;

/** A child's query in canonical form, so the same text for equal queries. A root's is empty. */
export const queryKeyOf = (provider: Source): string => cellOf(provider).key;

/** The provider's twin in `scope`, as `scope.get` gives it. */
export const inScope = <P extends Source>(scope: ScopeHandle, provider: P): P =>
  cellIn(scopeStateOf(scope), cellOf(provider)).provider as unknown as P;

/** Runs `define`, whose providers belong to `scope` alone, and so are freed with it. */
export function defineIn<P extends Source>(scope: ScopeHandle, define: () => P): P {
  // No provider has this id or kind, so each takes only the scope.
  const construction = {
    id: "~none",
    kind: undefined,
    query: undefined,
    scope: scopeStateOf(scope),
  };
  const outer = call.construction;
  call.construction = construction;
  try {
    return inScope(scope, define());
  } finally {
    call.construction = outer;
  }
}

/** How many times a scope has been reset. Compare two counts to tell if a logout came between. */
export const resetCount = (scope: ScopeHandle): number => scopeStateOf(scope).resets;

/** Whether a scope's latest reset had `refetch: false`. A plugin's `reset` may ask. */
export const wasResetToIdle = (scope: ScopeHandle): boolean => wasLeftIdle(scopeStateOf(scope));

/** Whether a scope has been disposed of. */
export const isDisposed = (scope: ScopeHandle): boolean =>
  scopeStateOf(scope).refusal === "SCOPE_DISPOSED";

/** Whether a provider derives its data from others. */
export const isDerived = (provider: Source): boolean => !!cellOf(provider).derivation;

/** Whether a provider works its state out synchronously, as `derive` does, and so has no reads. */
export const isDerive = (provider: Source): boolean => !!cellOf(provider).derivation?.view;

/**
 * Whether it is a `derive` that nothing has used, such as a root whose function needs a query. A
 * tool that only observes should leave its `state`, `meta` and sources alone: they call the function.
 */
export function isUnevaluated(provider: Source): boolean {
  const { derivation, state } = cellOf(provider);
  return !!derivation?.view && !derivation.sources.size && !state.loaded && state.error === null;
}

/** Whether a provider holds its data and never fetches it, as client state does. */
export const isHeld = (provider: Source): boolean => !!cellOf(provider).extra?.holder;

/** Whether a provider's data is at hand, as that of client state and local origins is. */
export const isLocalSource = (provider: Source): boolean => isLocal(cellOf(provider));

/** The providers that a selector's latest run read. */
export function sourcesOf(provider: Source): PluginProvider[] {
  const { derivation } = cellOf(provider);
  derivation?.view?.refresh();
  return [...(derivation?.sources.keys() ?? [])].map(providerOf);
}

/** The selectors whose latest run read this provider. */
export const dependentsOf = (provider: Source): PluginProvider[] =>
  dependentsOfCell(cellOf(provider)).map(providerOf);

/** Whether it has a subscriber, or a selector that has one depends on it. */
export const isSubscribed = (provider: Source): boolean => isWatched(cellOf(provider));

/** A provider's data without its optimistic layers. */
export const confirmedDataOf = <Data>(provider: Source<Data>): Data | undefined =>
  confirmedData(cellOf(provider)) as Data | undefined;

/** A provider's data with the layers of the writes that have succeeded, and no others. */
export const settledDataOf = <Data>(provider: Source<Data>): Data | undefined =>
  settledData(cellOf(provider)) as Data | undefined;

/**
 * As `provider.setData`, but a function is data like any other. Data that was fetched elsewhere takes
 * the dates, in epoch ms, on which that fetch ended and began.
 */
export const setDataOf = <Data>(
  provider: Source<Data>,
  data: Data,
  updatedAt?: number,
  startedAt?: number,
): void => setData(cellOf(provider), data, updatedAt, startedAt);

/** As `provider.cancel()`. */
export const cancelRuns = (provider: Source): void => cancel(cellOf(provider));

/** Keeps a child from being released, because it holds something that can't be rebuilt. */
export const pin = (provider: Source): void => pinCell(cellOf(provider));

/** Throws `SCOPE_DISPOSED` or `SCOPE_REQUIRED` if its scope takes no writes. */
export const assertUsable = (provider: Source): void =>
  assertOpen(cellOf(provider).scope, provider);

/**
 * Calls `callback(provider)` every `ms` until stopped or the scope is disposed of. A callback that
 * uses its argument, and doesn't close over the provider, lets a released child be collected.
 */
export const repeat = <P extends Source>(
  provider: P,
  ms: number,
  callback: (provider: P) => void,
): (() => void) => every(cellOf(provider), ms, passProvider(callback));

const passProvider =
  <P>(callback: (provider: P) => void) =>
  (cell: { provider: unknown }): void =>
    callback(cell.provider as P);
