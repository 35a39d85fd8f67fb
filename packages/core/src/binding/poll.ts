import { automatically } from "../engine/call-context";
import { cellOf } from "../engine/cell";
import { stateOf } from "../engine/commit";
import type { Cell } from "../engine/model";
import { withSources } from "../engine/reach";
import { featureState } from "../engine/shared";
import type { CleanOptions, Source } from "../engine/source";
import { every } from "../engine/timers";
import { HeadwaterError, noop } from "../values/errors";
import { checkOptionNames } from "../values/option-names";

interface Polling {
  /** Each poller's way to its current options, oldest first. */
  readonly pollers: Set<() => CleanOptions | undefined>;
  /** How many pollers ask for each interval. */
  readonly intervals: Map<number, number>;
  period?: number | undefined;
  stop?: (() => void) | undefined;
  /** The interval with which it last began, and whether that was just after an answer. */
  began?: { readonly ms: number; readonly wasOnAnswer: boolean };
}

/** For how many ms after an answer a poller that starts is taken to be the result of that answer. */
const JUST_ANSWERED = 1000;

/** Sorts out `(ms?, options?)` and `(options)`, the two ways to call a binding's `usePolling`. */
export const pollingArguments = (
  interval?: number | CleanOptions | null,
  options?: CleanOptions,
): [interval: number, options: CleanOptions] =>
  interval && typeof interval === "object" ? [5000, interval] : [interval ?? 5000, options ?? {}];

function tick(cell: Cell, { pollers: [oldest] }: Polling): void {
  // Cleaning faster than the source answers would only pile up requests.
  if (stateOf(cell).loading) return;
  automatically(() => cell.provider.cleanDependenciesCache(oldest!() ?? {}));
}

const answeredAtMs = ({ updatedAtMs, extra }: Cell): number =>
  Math.max(updatedAtMs, extra?.failures?.atMs ?? 0, extra?.resets?.atMs ?? 0);

/**
 * The first poller cleans at once. But an answer may itself restart the polling, by changing the
 * interval or by mounting the component again, and then each clean would bring on the next.
 */
function begin(cell: Cell, polling: Polling, ms: number): void {
  const { began } = polling;
  const since = Math.max(Date.now() - JUST_ANSWERED, 0);
  const isOnAnswer = !!began && [...withSources([cell])].some((each) => answeredAtMs(each) > since);
  polling.began = { ms, wasOnAnswer: isOnAnswer };
  if (!isOnAnswer || (began.ms === ms && !began.wasOnAnswer)) tick(cell, polling);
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
 * Its pollers share one timer, with the shortest interval and the options of the oldest. An
 * interval of 0 is off. Returns a function that ends this poller.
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
  if (!ms) return noop;
  const all = featureState("polling", () => new WeakMap<Cell, Polling>());
  const polling = all.get(cell) ?? { pollers: new Set(), intervals: new Map() };
  let isChecked = false;
  const poller = (): CleanOptions | undefined => {
    const given = options?.();
    if (process.env.NODE_ENV !== "production" && !isChecked) {
      isChecked = true;
      checkOptionNames("usePolling", given, "force except");
    }
    return given;
  };
  all.set(cell, polling);
  polling.pollers.add(poller);
  count(cell, polling, ms, 1);
  if (polling.pollers.size === 1) begin(cell, polling, ms);
  return () => {
    if (polling.pollers.delete(poller)) count(cell, polling, ms, -1);
  };
}
