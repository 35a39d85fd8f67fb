import { type DataOf, ensure, isAbortError, type Source } from "@headwater/core";
import { checkOptionNames } from "@headwater/core/addon";
import {
  type MaybeProvider,
  READ,
  type ServerOptions,
  type StatusHandlers,
  type Uninferred,
  type UseReadOptions,
} from "@headwater/core/binding";
import { type MaybeRefOrGetter, onScopeDispose, toValue } from "vue";
import { useEnvironment, useTwin } from "./environment";
import { createResponder, type Respond, usePolicy } from "./failures";
import { isHydrating, isOnServer } from "./phase";
import { refsOf } from "./refs";
import type { ReadResult } from "./use-read";
import { type AnyOptions, useState } from "./use-state";

/** The options of `useAsyncRead`. */
export interface AsyncReadOptions<Data = unknown, Selected = Data>
  extends UseReadOptions<Data, Selected>, ServerOptions {
  /** By HTTP status, what to do when the read fails. It then resolves, with no data. */
  onStatus?: StatusHandlers | undefined;
}

/** What the calling component has to wait for, if anything. */
function useFirstLoad(twin: Source, options?: ServerOptions): Promise<unknown> | undefined {
  const environment = useEnvironment();
  // Before the render, as in a route's middleware, only `prefetchReads` tells of a server.
  const isServer = isOnServer() || !!environment.prefetch;
  // A hydrating component shows only what the server sent.
  if (!isServer) return isHydrating() ? undefined : ensure(twin);
  if (options?.server === false) return;
  if (environment.render) return environment.render.load(environment, twin);
  if (process.env.NODE_ENV !== "production" && !environment.firstState?.(twin)) {
    console.warn(
      `@headwater/vue: useAsyncRead can't load "${twin.id}" on a server that has no scope. ` +
        "Call provideScope(createScope(), app), or add the plugin for Nuxt.",
    );
  }
}

/**
 * As `useRead`, for an async `setup`: it resolves once there is data, and rejects if the first read
 * fails. Cached data resolves it at once. On a server with a scope, the data is in the HTML.
 *
 * @example
 * const { data: book } = await useAsyncRead(() => bookById(route.params.id));
 */
export async function useAsyncRead<P extends MaybeProvider, Selected = DataOf<P>>(
  provider: MaybeRefOrGetter<P>,
  options?: MaybeRefOrGetter<AsyncReadOptions<DataOf<P>, Selected> | undefined>,
): Promise<ReadResult<P, Uninferred<Selected>>> {
  const given = toValue(options);
  if (process.env.NODE_ENV !== "production") checkOptionNames("useAsyncRead", given, "onStatus");
  const policy = usePolicy();
  const respondFirst = createResponder(() => toValue(options)?.onStatus, policy?.enter);
  const respond: Respond = (error) => respondFirst(error) ?? policy?.respond(error);
  const [state, actions] = useState(provider, options as AnyOptions, READ, respond);
  const twin = useTwin(provider).value;
  let isGone = false;
  onScopeDispose(() => (isGone = true), true);

  try {
    if (twin) await useFirstLoad(twin, given);
  } catch (error) {
    // Once the user has left the page, or has logged out, the failure is of no interest.
    const response = isGone || isAbortError(error) || respond(error);
    if (response) await response;
    else if (policy) policy.showError(error, twin as Source);
    else throw error;
  }
  return { ...refsOf(state, READ.fields), state, ...actions } as never;
}
