import { cellOf } from "../engine/cell";
import type { Cell } from "../engine/model";
import { featureState } from "../engine/shared";
import type { CleanOptions, Source } from "../engine/source";
import { every } from "../engine/timers";
import { HeadwaterError } from "../values/errors";

interface Polling {
  /** Each poller's way to its current options, oldest first. */
  readonly pollers: Set<() => CleanOptions | undefined>;
  /** How many pollers ask for each interval. */
  readonly intervals: Map<number, number>;
  period?: number | undefined;
  stop?: (() => void) | undefined;
}

/** Sorts out `(ms?, options?)` and `(options)`, the two ways to call a binding's `usePolling`. */
export const pollingArguments = (
  interval?: number | CleanOptions | null,
  options?: CleanOptions,
): [interval: number, options: CleanOptions] =>
  interval && typeof interval === "object" ? [5000, interval] : [interval ?? 5000, options ?? {}];

function tick(cell: Cell, { pollers: [oldest] }: Polling): void {
  // Cleaning faster than the source answers would only pile up requests.
  if (!cell.state.loading) cell.provider.cleanDependenciesCache(oldest!() ?? {});
}

function count(cell: Cell, polling: Polling, ms: number, change: number): void {
  const { intervals } = polling;
  const total = (intervals.get(ms) ?? 0) + change;
  if (total) intervals.set(ms, total);
  else intervals.delete(ms);

  const period = intervals.size ? Math.min(...intervals.keys()) : undefined;
  if (period === polling.period) return;
  polling.period = period;
  polling.stop?.();
  polling.stop = period === undefined ? undefined : every(cell, period, () => tick(cell, polling));
}

/**
 * Cleans the origins behind a provider now and every `interval` ms, but not while it is loading.
 * Its pollers share one timer, with the shortest interval and the options of the oldest. Returns a
 * function that ends this poller.
 */
export function poll(
  provider: Source,
  interval: number,
  options?: () => CleanOptions | undefined,
): () => void {
  const cell = cellOf(provider);
  // A number may come as text, from an attribute or the environment.
  const ms = typeof interval === "string" ? Number(interval || NaN) : interval;
  if (typeof ms !== "number" || !(ms >= 0)) {
    const message = `polling needs an interval in ms, but got ${String(interval)}`;
    throw new HeadwaterError("INVALID_OPTIONS", cell.id, message);
  }
  const all = featureState("polling", () => new WeakMap<Cell, Polling>());
  const polling = all.get(cell) ?? { pollers: new Set(), intervals: new Map() };
  const poller = (): CleanOptions | undefined => options?.();
  all.set(cell, polling);
  polling.pollers.add(poller);
  count(cell, polling, ms, 1);
  if (polling.pollers.size === 1) tick(cell, polling);
  return () => {
    if (polling.pollers.delete(poller)) count(cell, polling, ms, -1);
  };
}
