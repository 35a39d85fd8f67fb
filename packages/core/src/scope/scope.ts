import { allCells, cellIn, cellOf } from "../engine/cell";
import { setStateSilently } from "../engine/commit";
import type { ScopeState } from "../engine/model";
import type { Context, ScopeHandle } from "../engine/plugin";
import { logOut, type ResetOptions } from "../engine/idle";
import { empty } from "../engine/reset";
import { assertOpen, engine, newScopeState, tellPlugins } from "../engine/shared";
import type { DataOf, Source } from "../engine/source";
import { BLANK } from "../engine/state";
import { together } from "../engine/wave";
import { type Providers, providersOf } from "../groups/providers";
import type { Fetcher } from "../provider/origin";
import { dehydrateScope, type DehydrateOptions } from "../snapshot/dehydrate";
import type { Snapshot } from "../snapshot/format";
import { hydrateScope } from "../snapshot/hydrate";
import { loadTimer } from "../snapshot/load-times";
import { assertFunction, HeadwaterError } from "../values/errors";
import { checkOptionNames } from "../values/option-names";
import { createdScopes, enrol } from "./live-scopes";
import { mock } from "./mock";
import { settled } from "./settled";
import { inherit, keepTwinsInStep, twinIn, twinsOf } from "./twin";

/** A separate cache of every provider, for one server request, test or tenant. */
export interface Scope extends ScopeHandle {
  /** As `providers`, for this scope. */
  readonly providers: Providers;
  /** This scope's twin of a provider: the same class, id and options, with a state of its own. */
  get<P extends Source>(provider: P): P;
  /**
   * Replaces how a provider and its children read, in this scope. Returns a function that undoes
   * it.
   */
  mock<P extends Source>(
    provider: P,
    fetcher: Fetcher<DataOf<P>, P extends { queryValue: infer Query } ? Query : never>,
  ): () => void;
  /** Resolves when nothing in the scope is loading. */
  settled(): Promise<void>;
  /** A snapshot of the loaded providers that have explicit ids. */
  dehydrate(options?: DehydrateOptions): Snapshot;
  /** Fills providers from a snapshot, now or when they are made. Newer data is kept. */
  hydrate(snapshot: Snapshot): void;
  /** Logout: aborts all work and drops all data. */
  reset(options?: ResetOptions): void;
  /** Aborts all work, stops every timer and frees everything. The scope can't be used again. */
  dispose(): void;
}

function dispose(scope: ScopeState): void {
  if (scope === engine.defaultScope) {
    throw new HeadwaterError("INVALID_OPTIONS", undefined, "the default scope can only be reset");
  }
  if (scope.refusal) return;
  scope.refusal = "SCOPE_DISPOSED";
  together(() => {
    for (const cell of allCells(scope)) {
      empty(cell);
      setStateSilently(cell, BLANK);
      cell.watchers = undefined;
      if (cell.extra) cell.extra.listeners = cell.extra.children = undefined;
    }
    tellPlugins(scope, "disposed", scope);
  });
  scope.timers.forEach((stop) => stop());
  scope.plugins = [];
  scope.touched = {};
  scope.busy = {};
  for (const held of [scope.roots, scope.families, twinsOf(scope)]) held.clear();
}

/** Gives the engine's record of a scope its public members. */
function withMembers(scope: ScopeState = engine.defaultScope, leave?: () => void): Scope {
  const members: Omit<Scope, "context" | "providers"> = {
    get(provider) {
      if (scope.refusal === "SCOPE_DISPOSED") assertOpen(scope, provider);
      return cellIn(scope, cellOf(provider)).provider as never;
    },
    mock(provider, fetcher) {
      assertFunction(fetcher, "mock", provider);
      return mock(cellOf(members.get(provider)), fetcher as Fetcher<unknown>);
    },
    settled: () => settled(scope),
    dehydrate: (options) => dehydrateScope(scope, options),
    hydrate: (snapshot) => hydrateScope(scope, snapshot),
    reset: (options) => logOut(scope, options),
    dispose() {
      dispose(scope);
      leave!();
    },
  };
  return Object.assign(scope, members, { providers: providersOf(scope) });
}

/**
 * Makes a separate cache of every provider, as for one server request or one test. Reach a
 * provider's copy there with `scope.get`. Scopes share no data.
 *
 * @example
 * const scope = createScope({ context: { token } });
 * const list = await scope.get(books).read();
 * scope.dispose();
 */
export function createScope(options?: { context?: Context }): Scope {
  if (process.env.NODE_ENV !== "production") checkOptionNames("createScope", options, "context");
  const scope = newScopeState(options?.context ?? ({} as Context));
  scope.twin = twinIn;
  scope.inherit = inherit;
  scope.loadTimer = loadTimer;
  keepTwinsInStep();
  return withMembers(scope, enrol(scope));
}

/** Where module-level providers live. */
export const defaultScope: Scope = /* @__PURE__ */ withMembers();

/** The default scope, then every other that hasn't been disposed of. For addons. */
export const liveScopes = (): Scope[] => [defaultScope, ...(createdScopes() as unknown as Scope[])];
