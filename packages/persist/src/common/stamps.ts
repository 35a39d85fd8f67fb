// Stamps order events across the tabs of one device. They follow the clock that the tabs share, but
// never repeat or go back, even if that clock does.
import type { WriteRecord } from "@headwater/core";

/** The latest stamp that this tab has made or seen. */
export const stampClock: { latest: number } = { latest: 0 };

/** The next stamp after one, whatever the clock says. */
export const stampAfter = (stamp: number): number => stamp + 0.001;

/** A stamp later than every one that this tab has made or seen. */
export const newStamp = (): number =>
  (stampClock.latest = Math.max(Date.now(), stampAfter(stampClock.latest)));

/**
 * A stamp that also names its event in all tabs. While the clock is behind the stamps, two tabs that
 * count on from one stamp would make the same one, however far apart in time. So it skips by chance.
 */
export function uniqueStamp(): number {
  if (stampClock.latest > Date.now() + 1) stampClock.latest += Math.random() * 16;
  return newStamp();
}

/** Notes another tab's stamp. */
export function witness(stamp: number): void {
  stampClock.latest = Math.max(stampClock.latest, stamp);
}

/** Whether a value can be a stamp. Past 2⁴³, in the year 2248, adding 0.001 would change nothing. */
export const isStamp = (value: unknown): value is number =>
  typeof value === "number" && value > 0 && value < 2 ** 43;

/** When an outbox entry was delivered. Every tab cleans for it, and this makes those one clean. */
export const deliveryStamps: WeakMap<WriteRecord, number> = /* @__PURE__ */ new WeakMap();
