import { DestroyRef, effect, inject, type Provider, TransferState, untracked } from "@angular/core";
import { createScope, defaultScope, type Scope, type Snapshot } from "@headwater/core";
import {
  createTransfer,
  type Environment,
  type MaybeGetter,
  type MaybeProvider,
  offerSnapshot,
  providerIn,
  scopeEnvironment,
  snapshotEnvironment,
  type Transfer,
  valueOf,
} from "@headwater/core/binding";
import { PAGE, tokenFor } from "./page";
import { injectOutside } from "./signals";

export const PACKAGE = "@headwater/angular";

/** `provideScope` brings the transfer along, so an app with no server ships none of it. */
type Surroundings = Environment & { readonly transfer?: Transfer };

const ENVIRONMENT = /* @__PURE__ */ tokenFor<Surroundings>("headwater.environment");
/** A scope's own environment, for a snapshot that is provided beside it. */
const SCOPE = /* @__PURE__ */ tokenFor<Surroundings>("headwater.scope");

export const injectEnvironment = (): Surroundings => inject(ENVIRONMENT, { optional: true }) ?? {};

/**
 * Has an app, a route or a component use a scope's twins. Among an app's providers, it also lets a
 * server load the app's reads. With no argument, a server makes a scope for each request, and a
 * browser uses the default scope. A function may call `inject`, and a server disposes of its scope.
 *
 * @example
 * provideScope(() => createScope({ context: { token: inject(TOKEN) } }));
 */
export function provideScope(...given: [scope?: MaybeGetter<Scope>]): Provider[] {
  function useFactory(): Surroundings {
    const { isServer, parcels } = inject(PAGE);
    // A scope that is undefined by mistake is refused: the default scope may be another user's.
    const [source = given.length ? undefined : isServer ? createScope : defaultScope] = given;
    const scope = valueOf(source)!;
    const environment = scopeEnvironment("provideScope", scope);
    if (isServer && environment.scope && scope !== source)
      inject(DestroyRef).onDestroy(scope.dispose);
    // A page carries one scope's data, that of its root injector.
    if (!inject(TransferState, { self: true, optional: true })) return environment;
    const transfer = createTransfer(PACKAGE);
    return injectOutside()(() => ({
      ...transfer.receive(environment, [...parcels], isServer),
      transfer,
    }));
  }
  return [
    { provide: SCOPE, useFactory },
    { provide: ENVIRONMENT, useExisting: SCOPE },
  ];
}

/**
 * Fills the nearest scope from a snapshot, and again when a signal gives another. On a server and
 * while hydrating, reads show the first. List it after any `provideScope` beside it.
 */
export function provideSnapshot(snapshot: MaybeGetter<Snapshot | null | undefined>): Provider[] {
  function useFactory(): Surroundings {
    const { isServer, isLive } = inject(PAGE);
    const outside = injectOutside();
    const outer =
      inject(SCOPE, { self: true, optional: true }) ??
      inject(ENVIRONMENT, { skipSelf: true, optional: true }) ??
      {};
    const offer = (next: Snapshot | null | undefined): void =>
      untracked(() =>
        outside(() =>
          offerSnapshot(outer, next, isServer ? "server" : isLive() ? "live" : "hydrating"),
        ),
      );
    const first = valueOf(snapshot);
    offer(first);
    effect(() => offer(valueOf(snapshot)));
    return snapshotEnvironment(outer, first);
  }
  return [{ provide: ENVIRONMENT, useFactory }];
}

/** The provider's twin in the nearest scope, for event handlers, resolvers and guards. */
export function injectScoped<P extends MaybeProvider>(provider: P): P {
  const environment = injectEnvironment();
  return injectOutside()(() => providerIn(environment, provider));
}
