import {
  type AnyReadOptions,
  type Environment,
  type MaybeProvider,
  observeRead,
  type ReadKind,
  type ServerOptions,
  type StatusState,
} from "@headwater/core/binding";
import {
  computed,
  type ComputedRef,
  type MaybeRefOrGetter,
  onScopeDispose,
  shallowRef,
  toRaw,
  toValue,
  triggerRef,
  watch,
} from "vue";
import { useEnvironment } from "./environment";
import { type Respond, usePolicy } from "./failures";
import { isOnServer, useActive, useLive } from "./phase";

/** Options of any data. */
export type AnyOptions = MaybeRefOrGetter<(AnyReadOptions & ServerOptions) | undefined>;

/** Follows a provider until the calling component or effect scope ends. */
export function useState(
  provider: MaybeRefOrGetter<MaybeProvider>,
  options: AnyOptions,
  kind?: ReadKind,
  respond: Respond | undefined = usePolicy()?.respond,
): [state: ComputedRef<StatusState>, actions: object] {
  const live = useLive();
  const active = useActive();
  const changes = shallowRef();
  const given = computed(() => toRaw(toValue(provider)));
  const outer = useEnvironment();
  const isServer = isOnServer();
  // Another read may have the server load the same provider, before or after this one is rendered.
  const isBrowserOnly = !live.value && toValue(options)?.server === false;
  const environment: MaybeRefOrGetter<Environment> = isBrowserOnly
    ? { ...outer, firstState: undefined }
    : (isServer && outer.render?.environmentBelow(outer)) || outer;
  const observer = observeRead(
    {
      name: "@headwater/vue",
      get environment() {
        return toValue(environment);
      },
      isLive: () => live.value,
      track: () => changes.value,
      trigger: () => triggerRef(changes),
    },
    () => given.value,
    () => {
      const all = toValue(options);
      return { ...all, placeholder: toRaw(all?.placeholder), poll: active.value && all?.poll };
    },
    kind,
  );
  watch(observer.prepare, (apply) => apply(), { immediate: true });
  onScopeDispose(observer.stop, true);
  const state = computed(() => observer.get());

  if (isServer && !isBrowserOnly) outer.prefetch?.(given, respond);
  if (!isServer && respond) {
    // An earlier failure stays in the state while the provider is read again.
    const failure = (): unknown => !state.value.loading && state.value.error;
    watch(failure, (error) => error && respond(error));
  }
  return [state, observer.actions];
}
