// A `derive` fetches nothing itself. While it is subscribed to, directly or through other `derive`s,
// it subscribes to the sources that its function is using, and they load as for any subscriber.
import { isSubscribed } from "../engine/cell";
import { failureStands } from "../engine/freshness";
import type { Cell, Watcher } from "../engine/model";
import { addWatcher, readFor } from "../engine/watch";
import type { Input } from "./evaluate";
import { scheduler } from "./scheduler";
import { Cycle } from "./shown";
import { isDue, summaryOf } from "./summary";

/** A view, as its demand sees it. */
interface Demander {
  readonly cell: Cell;
  readonly inputs: readonly Input[];
  readonly demand: Demand;
  leftShow(): void;
}

const demandOf = (cell: Cell): Demand | undefined =>
  (cell.derivation?.view as Demander | undefined)?.demand;

/** The demands that are waiting to be brought into line with their views. */
const unsettled = /* @__PURE__ */ new Set<Demand>();

/** The sources that one `derive` keeps loaded. */
export class Demand {
  /** How many active `derive`s are using this one. */
  users = 0;
  readonly inner = new Set<Demand>();
  /** Each other source, with the subscription to it. */
  readonly watched = new Map<Cell, { watcher: Watcher; stop: () => void }>();

  constructor(readonly view: Demander) {}

  get isActive(): boolean {
    return this.users > 0 || isSubscribed(this.view.cell);
  }

  has(source: Cell): boolean {
    return this.watched.has(source) || this.inner.has(demandOf(source)!);
  }

  /** The sources that it should be using. One that closes a cycle would keep the cycle active. */
  wanted(): Cell[] {
    if (!this.isActive || !this.view.cell.derivation!.view) return [];
    return this.view.inputs.flatMap(({ source, given }) => (given instanceof Cycle ? [] : source));
  }

  /** Its subscribers or its sources have changed. */
  update(): void {
    if (!unsettled.size) scheduler.chores.push(settle);
    unsettled.add(this);
  }

  /** Reads the sources behind it that aren't fresh, as a new subscriber of each would. */
  readAll(only?: (source: Cell) => boolean): void {
    const reached = new Set<Demand>([this]);
    for (const { inner, watched } of reached) {
      inner.forEach((each) => reached.add(each));
      for (const [source, { watcher }] of watched) {
        if (!source.runs && (only?.(source) ?? true)) readFor(source, watcher, false);
      }
    }
  }
}

/**
 * Subscribes to what is newly used before it leaves what no longer is, so that a source which only
 * moves from one `derive` to another is never without a subscriber.
 */
function settle(): void {
  const demands = new Set(unsettled);
  unsettled.clear();
  for (const demand of demands) {
    for (const source of demand.wanted()) {
      const inner = demandOf(source);
      if (!inner || demand.inner.has(inner)) continue;
      demand.inner.add(inner);
      // It may have been active for others when one of its sources was cancelled.
      if (summaryOf(source)!.isDue) scheduler.chores.push(() => inner.readAll(isDue));
      if (inner.users++) continue;
      demands.delete(inner);
      demands.add(inner);
    }
  }
  for (const demand of demands) {
    const wanted = new Set(demand.wanted());
    for (const inner of demand.inner) {
      if (wanted.has(inner.view.cell) && demandOf(inner.view.cell)) continue;
      demand.inner.delete(inner);
      if (--inner.users) continue;
      demands.delete(inner);
      demands.add(inner);
    }
  }
  const plans = [...demands].map((demand) => [demand, new Set(demand.wanted())] as const);
  for (const [demand, wanted] of plans) {
    for (const source of wanted)
      if (!demandOf(source) && !demand.watched.has(source)) watch(demand, source);
  }
  for (const [{ watched, isActive, view }, wanted] of plans) {
    if (!isActive) view.leftShow();
    for (const [source, { stop }] of watched) {
      if ((!wanted.has(source) || demandOf(source)) && watched.delete(source)) stop();
    }
  }
}

/**
 * A function that comes to a source because another one changed doesn't retry it if it has failed,
 * nor fetch it again if it is on show elsewhere and has only lapsed. The answer could change the
 * function's sources once more, and so lead to requests without end.
 */
function watch({ watched, view }: Demand, source: Cell): void {
  const isAtHand = view.cell.state.loaded && source.status === "fresh" && isSubscribed(source);
  const watcher: Watcher = { isIndirect: true, passive: isAtHand || failureStands(source) };
  watched.set(source, { watcher, stop: addWatcher(source, watcher) });
  watcher.passive = false;
}
