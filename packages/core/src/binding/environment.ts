import { inScope, resetCount } from "../addon/access";
import type { ScopeHandle } from "../engine/plugin";
import { engine, featureState } from "../engine/shared";
import type { Source } from "../engine/source";
import type { State } from "../engine/state";
import type { Scope } from "../scope/scope";
import type { Snapshot } from "../snapshot/format";
import { hydrate } from "../snapshot/hydrate";
import { initialStateOf } from "../snapshot/initial-state";
import { HeadwaterError } from "../values/errors";
import { firstStateFrom, snapshotStates } from "./first-state";
import type { MaybeProvider } from "./state-for";

/**
 * What a scope or a snapshot tells the components below it; `{}` where there is neither. It brings
 * the code along, so an app that uses neither ships none of it.
 */
export interface Environment {
  /** Absent for the default scope. */
  readonly scope?: ScopeHandle | undefined;
  twin?<P extends Source>(provider: P): P;
  /** The state that a snapshot gives a provider in a first render. */
  firstState?(provider: Source): State | undefined;
  /** How often the scope had been reset when the outermost environment for it was made. */
  readonly resets?: number;
}

/** The provider's twin in an environment's scope. A falsy provider stays as it is. */
export const providerIn = <P extends MaybeProvider>({ twin }: Environment, provider: P): P =>
  provider && twin ? (twin(provider) as P) : provider;

/** The state that a provider shows on a server and while hydrating. */
export const firstStateIn = (environment: Environment, provider: Source): State =>
  environment.firstState?.(provider) ?? initialStateOf(provider);

/** The environment below a scope. `caller` is named in the error if it is given something else. */
export function scopeEnvironment(caller: string, scope: Scope): Environment {
  // Falling back on the default scope would show one user's data to the next.
  if (typeof scope?.get !== "function") {
    const message = `${caller} needs a scope as its value, but got ${typeof scope}`;
    throw new HeadwaterError("INVALID_OPTIONS", undefined, message);
  }
  return {
    scope: (scope as ScopeHandle) === engine.defaultScope ? undefined : scope,
    twin: (provider) => inScope(scope, provider),
    resets: resetCount(scope),
  };
}

/** The environment below a snapshot, whose entries come before those of any snapshot above. */
export function snapshotEnvironment(outer: Environment, snapshot?: Snapshot | null): Environment {
  const states = snapshotStates(snapshot);
  const sent = (provider: Source): State | undefined =>
    states.get(provider) ?? outer.firstState?.(provider);
  const known = new WeakMap<Source, State | undefined>();
  const firstState = (provider: Source): State | undefined => {
    if (!known.has(provider)) known.set(provider, firstStateFrom(provider, sent));
    return known.get(provider);
  };
  return { resets: resetCount(outer.scope ?? engine.defaultScope), ...outer, firstState };
}

/** A snapshot's stay in one scope. */
interface Delivery {
  /** The scope's count of resets when the snapshot came. */
  readonly resets: number;
  /** How far it has been applied. */
  stage: "none" | "unsubscribed" | "all";
}

/**
 * Hydrates a scope, once for each snapshot and `stage`: a router may mount a page again, with its
 * old snapshot, after a logout. `resets` is the scope's count of them when the snapshot came.
 * Returns false, and does nothing, if there has been another since.
 */
export function deliverSnapshot(
  snapshot: Snapshot,
  scope: ScopeHandle = engine.defaultScope,
  stage: "unsubscribed" | "all" = "all",
  resets: number = resetCount(scope),
): boolean {
  const all = featureState(
    "deliveries",
    () => new WeakMap<Snapshot, WeakMap<ScopeHandle, Delivery>>(),
  );
  const byScope = all.get(snapshot) ?? new WeakMap<ScopeHandle, Delivery>();
  const delivery = byScope.get(scope) ?? { resets, stage: "none" };
  const isCurrent = delivery.resets === resetCount(scope);
  if (delivery.stage !== stage && delivery.stage !== "all") {
    if (isCurrent) hydrate(snapshot, { scope, skipSubscribed: stage !== "all" });
    delivery.stage = stage;
  }
  all.set(snapshot, byScope.set(scope, delivery));
  return isCurrent;
}

/** Fills an environment's scope from a component's snapshot, as far as it is right to at that time. */
export function offerSnapshot(
  { scope, resets }: Environment,
  snapshot: Snapshot | null | undefined,
  phase: "server" | "hydrating" | "live",
): void {
  // A server's default scope is shared by all its users, so there the snapshot is only shown.
  if (!snapshot || (phase === "server" && !scope)) return;
  // A part of the page may hydrate late, after a logout, with a snapshot as old as the page.
  deliverSnapshot(snapshot, scope, "all", phase === "hydrating" ? resets : undefined);
}
