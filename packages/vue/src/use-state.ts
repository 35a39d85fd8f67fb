import {
  type AnyReadOptions,
  type MaybeProvider,
  observeRead,
  type ReadKind,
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
import { useActive, useLive } from "./phase";

/** Options of any data. */
export type AnyOptions = MaybeRefOrGetter<AnyReadOptions | undefined>;

/** Follows a provider until the calling component or effect scope ends. */
export function useState(
  provider: MaybeRefOrGetter<MaybeProvider>,
  options: AnyOptions,
  kind?: ReadKind,
): [state: ComputedRef<StatusState>, actions: object] {
  const live = useLive();
  const active = useActive();
  const changes = shallowRef();
  const given = computed(() => toRaw(toValue(provider)));
  const observer = observeRead(
    {
      name: "@headwater/vue",
      environment: useEnvironment(),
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
  return [computed(() => observer.get()), observer.actions];
}
