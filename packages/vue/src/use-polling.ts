import type { CleanOptions } from "@headwater/core";
import { type MaybeProvider, poll, pollingArguments } from "@headwater/core/binding";
import { type MaybeRefOrGetter, toValue, watch } from "vue";
import { useTwin } from "./environment";
import { useActive, useLive } from "./phase";

/**
 * Cleans the origins behind a provider every `interval` ms (default 5000), so that whatever reads
 * it fetches again. Components that poll one provider share a timer. It rests while `KeepAlive`
 * hides the component.
 */
export function usePolling(
  provider: MaybeRefOrGetter<MaybeProvider>,
  interval?: MaybeRefOrGetter<number | CleanOptions | undefined>,
  options?: MaybeRefOrGetter<CleanOptions | undefined>,
): void {
  const twin = useTwin(provider);
  const live = useLive();
  const active = useActive();
  const settings = (): [number, CleanOptions] =>
    pollingArguments(toValue(interval), toValue(options));
  watch(
    [() => live.value && active.value && twin.value, () => settings()[0]],
    ([polled, ms], _old, onCleanup) => {
      if (polled) onCleanup(poll(polled, ms, () => settings()[1]));
    },
    { immediate: true },
  );
}
