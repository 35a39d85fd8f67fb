import {
  type AnyReadOptions,
  type MaybeGetter,
  type MaybeProvider,
  observeRead,
  type ReadKind,
  valueOf,
  withGetters,
} from "@headwater/core/binding";
import { onDestroy, onMount, untrack } from "svelte";
import { getEnvironment, isFirstRender } from "./environment";
import { createSignal, observe } from "./reactivity";

/** Options of any data. */
export type AnyOptions = MaybeGetter<AnyReadOptions | undefined>;

type Fields = Record<string, unknown>;

/**
 * Follows a provider while the component is mounted. Each field is worked out when it is read, so
 * it never lags behind the state that chose the provider, and has a signal of its own.
 */
export function useFields(
  provider: MaybeGetter<MaybeProvider>,
  options: AnyOptions,
  kind: ReadKind,
): object {
  const signals = new Map(kind.fields.map((field) => [field, createSignal()]));
  const anyChange = createSignal();
  /** For each field, the value that all its dependents have seen, if they agree. */
  const seen = new Map<string, unknown>();
  let isLive = !isFirstRender();
  const observer = observeRead(
    {
      name: "@headwater/svelte",
      environment: getEnvironment(),
      isLive: () => isLive,
      // A field's reader must depend on that field alone, so the effects below track for themselves.
      track() {},
      trigger,
      untrack,
    },
    () => valueOf(provider),
    () => valueOf(options),
    kind,
  );
  const stateNow = (keepsSelection: boolean): Fields => observer.get(keepsSelection) as never;

  function publish(state: Fields): void {
    for (const [field, signal] of signals) {
      if (seen.has(field) && Object.is(seen.get(field), state[field])) continue;
      seen.set(field, state[field]);
      signal.trigger();
    }
  }

  function trigger(): void {
    anyChange.trigger();
    try {
      publish(untrack(() => stateNow(true)));
    } catch {
      // The second effect below meets the same error, and takes it to the component's boundary.
    }
  }

  onMount(() => {
    isLive = true;
    observe(() => {
      if (typeof valueOf(options)?.poll === "function") anyChange.track();
      untrack(observer.prepare());
    });
    // Depends on whatever state `select` reads, on behalf of all who are given its cached result.
    observe(() => (anyChange.track(), publish(stateNow(false))));
  });
  onDestroy(observer.stop);

  const fields = withGetters(kind.fields, (field) => {
    signals.get(field)!.track();
    const value = stateNow(true)[field];
    if (!Object.is(seen.get(field), value)) seen.delete(field);
    return value;
  });
  return Object.assign(fields, observer.actions);
}
