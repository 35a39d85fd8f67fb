import { contain } from "../values/errors";
import { weakRef } from "../values/weak-ref";
import { isOnWorkers } from "../values/workers";
import type { Cell, ScopeState, Timer } from "./model";
import type { Milliseconds } from "./time";

/** `setTimeout` fires at once when given more than this. */
const LONGEST = 2 ** 31 - 1;

/** On Cloudflare Workers, a timer that is this late is taken to have ended with its request. */
export const GRACE: Milliseconds = 50;

/** A timer of any length, which disposing of `scope` stops. Returns a function that stops it. */
export function after(
  scope: ScopeState | undefined,
  ms: Milliseconds,
  callback: () => void,
  keepAlive?: boolean,
): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const stop: Timer = (): void => {
    // Node keeps a list for each delay, and frees it early only if its last timer is referenced.
    timer?.ref?.();
    clearTimeout(timer);
    scope?.timers.delete(stop);
  };
  const fire = (): void => {
    // On Workers, one request can't clear the timer of another, so a stopped one may still get here.
    if (scope?.timers.has(stop) === false) return;
    stop();
    contain(callback);
  };
  const arm = (left: number): void => {
    timer = setTimeout(left > LONGEST ? () => arm(left - LONGEST) : fire, Math.min(left, LONGEST));
    if (!keepAlive) timer.unref?.();
  };
  if (ms === Infinity || scope?.refusal === "SCOPE_DISPOSED") return stop;
  scope?.timers.add(stop);
  if (isOnWorkers && scope) {
    stop.fire = fire;
    stop.overdueAtMs = Date.now() + ms + GRACE;
    scope.overdueAtMs = Math.min(scope.overdueAtMs ?? Infinity, stop.overdueAtMs);
  }
  try {
    arm(ms);
  } catch (error) {
    // Workers refuse a timer while a module loads. A request runs a scope's once it is overdue, but
    // a caller that awaits any other would wait for ever.
    if (keepAlive && !stop.fire) throw error;
  }
  return stop;
}

/** On Cloudflare Workers: runs the timers that were lost when their requests ended. */
export function runOverdue(scope: ScopeState): void {
  const now = Date.now();
  if (!(scope.overdueAtMs! <= now)) return;
  scope.overdueAtMs = Infinity;
  for (const { overdueAtMs, fire } of [...scope.timers]) {
    if (overdueAtMs! <= now) fire!();
    else scope.overdueAtMs = Math.min(scope.overdueAtMs, overdueAtMs!);
  }
}

/** An interval that ends with its cell: it doesn't keep a released child from being collected. */
export function every(cell: Cell, ms: Milliseconds, callback: (cell: Cell) => void): () => void {
  const { scope } = cell;
  const ref = cell.parent ? weakRef(cell) : cell;
  const tick = (): void => {
    const target = ref.deref();
    if (!target) return;
    stop = after(scope, ms, tick, true);
    callback(target);
  };
  let stop = after(scope, ms, tick, true);
  return () => stop();
}
