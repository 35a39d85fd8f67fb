import type { CleanOptions } from "@headwater/core";
import {
  type MaybeGetter,
  type MaybeProvider,
  poll,
  pollingArguments,
  valueOf,
} from "@headwater/core/binding";
import { useTwin } from "./environment";
import { follow } from "./reactivity";

/**
 * Cleans the origins behind a provider every `interval` ms (default 5000), so that whatever reads
 * it fetches again. Components that poll one provider share a timer.
 */
export function usePolling(
  provider: MaybeGetter<MaybeProvider>,
  interval?: MaybeGetter<number | CleanOptions | undefined>,
  options?: MaybeGetter<CleanOptions | undefined>,
): void {
  const twin = useTwin(provider);
  const settings = (): [number, CleanOptions] =>
    pollingArguments(valueOf(interval), valueOf(options));
  follow(
    () => [twin(), settings()[0]],
    (polled, ms) => (polled ? poll(polled, ms, () => settings()[1]) : undefined),
  );
}
