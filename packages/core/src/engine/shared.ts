import { HeadwaterError, report } from "../values/errors";
import type { Birth, Cell, Run, ScopeState, Wave } from "./model";
import type { Context, Plugin } from "./plugin";
import type { CleanOptions } from "./source";

/** What every loaded copy of this package shares, so that its ESM and CJS builds are one cache. */
interface Engine {
  /** Orders providers, runs and cleans. */
  clock: number;
  /** How deeply reads and cleans are nested on the stack. */
  depth: number;
  wave: Wave | undefined;
  birth: Birth | undefined;
  /** The run whose `readMethod` is being called. */
  starting: Run | undefined;
  /** The cell being read for a subscriber or selector, not for a caller of `read()`. */
  borrowed: Cell | undefined;
  postpone: boolean;
  /** The selectors that are calling a source's `read`, outermost first. */
  readonly entering: Cell[];
  /** The options of a clean that a source passed on, known by their identity. */
  readonly fromSource: CleanOptions;
  /** Told of a run that replaced lapsed data, or a failure, with other data. Set once a `select` exists. */
  onRefresh?: (run: Run) => void;
  readonly defaultScope: ScopeState;
  /** Room for the state of optional features. */
  readonly features: Record<string, unknown>;
}

export const newScopeState = (context: Context): ScopeState => ({
  context,
  roots: new Map(),
  clearedAt: 0,
  plugins: [],
  timers: new Set(),
  running: 0,
  resets: 0,
  refusal: undefined,
  touched: {},
  busy: {},
  families: new Set(),
  sweepAt: Infinity,
});

export const engine: Engine = /* @__PURE__ */ (() => {
  const own: Engine = {
    clock: 0,
    depth: 0,
    wave: undefined,
    birth: undefined,
    starting: undefined,
    borrowed: undefined,
    postpone: false,
    entering: [],
    fromSource: { force: true },
    defaultScope: newScopeState({}),
    features: {},
  };
  // Behind a function, since Jest empties the objects that it finds on the global when a test file
  // ends, and a timer or a socket's close may still bring work after that.
  const shared = globalThis as Record<symbol, (() => Engine) | undefined>;
  return (shared[Symbol.for("headwater.engine")] ??= () => own)();
})();

/** Past this much nesting, reads and cleans go on from a fresh stack. */
export const MAX_NESTING = 100;

/** The state that an optional feature keeps for the process, made on first use. */
export const featureState = <Value>(name: string, make: () => Value): Value =>
  (engine.features[name] ??= make()) as Value;

/** The state that an optional feature keeps for one scope, made on first use. */
export function scopeFeature<Value>(scope: ScopeState, name: string, make: () => Value): Value {
  const slots = scope as unknown as Record<symbol, Value | undefined>;
  return (slots[Symbol.for(`headwater.${name}`)] ??= make());
}

export function tellPlugins<Hook extends keyof Plugin>(
  scope: ScopeState,
  hook: Hook,
  ...args: Parameters<NonNullable<Plugin[Hook]>>
): void {
  for (const plugin of scope.plugins) {
    try {
      (plugin[hook] as ((...args: unknown[]) => void) | undefined)?.(...args);
    } catch (error) {
      report(error);
    }
  }
}

export function attach(scope: ScopeState, plugin: Plugin): void {
  scope.plugins = [...scope.plugins, plugin];
}

export const refusalError = (scope: ScopeState, id?: string): Error =>
  new HeadwaterError(scope.refusal!, id, "use a provider from a live scope's get()");

export function assertOpen(scope: ScopeState, owner?: { id: string }): void {
  if (scope.refusal) throw refusalError(scope, owner?.id);
}
