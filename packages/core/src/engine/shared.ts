import { HeadwaterError, report } from "../values/errors";
import type { Cell, EnginePlugin, Observer, ScopeState, Wave } from "./model";
import type { Context, ScopeHandle } from "./plugin";
import type { Tick } from "./time";
import { mixedReleases, releaseKey, VERSION, versionOf } from "./version";

/** What every loaded copy of this release shares, so that its ESM and CJS builds are one cache. */
interface Engine {
  /** Orders providers, runs and cleans. */
  clock: Tick;
  /** How deeply reads and cleans are nested on the stack. */
  depth: number;
  wave: Wave | undefined;
  observer: Observer | undefined;
  readonly defaultScope: ScopeState;
  /** The scopes beside the default one. It is set once `createScope` has made one. */
  createdScopes?: () => ScopeState[];
  /** Lets go of a root whose id a new one is taking. `enableHotReload` sets it, in development. */
  retire?: (root: Cell) => void;
  /** The state of other modules: see `featureState`. */
  readonly features: Record<string, unknown>;
}

export const newScopeState = (context: Context): ScopeState => ({
  "~version": VERSION,
  context,
  roots: new Map(),
  clearedAt: 0,
  unmarkedAt: 0,
  overtakenAt: 0,
  plugins: [],
  timers: new Set(),
  running: 0,
  resets: 0,
  refusal: undefined,
  touched: {},
  busy: {},
  families: new Set(),
  sweepAtMs: Infinity,
  features: {},
});

export const engine: Engine = /* @__PURE__ */ (() => {
  const own: Engine = {
    clock: 0,
    depth: 0,
    wave: undefined,
    observer: undefined,
    defaultScope: newScopeState({}),
    features: {},
  };
  // Behind a function, since Jest empties the objects that it finds on the global when a test file
  // ends, and a timer or a socket's close may still bring work after that.
  const shared = globalThis as Record<symbol, (() => Engine) | undefined>;
  return (shared[releaseKey("engine")] ??= () => own)();
})();

/** A new reading of the engine's clock, later than all that has happened so far. */
export const tick = (): Tick => ++engine.clock;

/** Past this much nesting, reads and cleans go on from a fresh stack. */
export const MAX_NESTING = 100;

/** The state that an optional feature keeps for the process, made on first use. */
export const featureState = <Value>(name: string, make: () => Value): Value =>
  (engine.features[name] ??= make()) as Value;

/** The state that an optional feature keeps for one scope, made on first use. */
export const scopeFeature = <Value>(scope: ScopeState, name: string, make: () => Value): Value =>
  (scope.features[name] ??= make()) as Value;

/** The engine's record of a scope that an app has given, or else of the default scope. */
export function scopeStateOf(handle?: ScopeHandle | null): ScopeState {
  const scope = (handle ?? engine.defaultScope) as ScopeState;
  if (scope.roots && scope["~version"] !== VERSION) throw mixedReleases(versionOf(scope));
  return scope;
}

export function tellPlugins<Hook extends keyof EnginePlugin>(
  scope: ScopeState,
  hook: Hook,
  ...args: Parameters<NonNullable<EnginePlugin[Hook]>>
): void {
  for (const plugin of scope.plugins) {
    try {
      (plugin[hook] as ((...args: unknown[]) => void) | undefined)?.(...args);
    } catch (error) {
      report(error);
    }
  }
}

export function attach(scope: ScopeState, plugin: EnginePlugin): void {
  scope.plugins = [...scope.plugins, plugin];
}

export const refusalError = (scope: ScopeState, id?: string): Error =>
  new HeadwaterError(scope.refusal!, id, "use a provider from a live scope's get()");

export function assertOpen(scope: ScopeState, owner?: { id: string }): void {
  if (scope.refusal) throw refusalError(scope, owner?.id);
}
