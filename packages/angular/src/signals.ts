import { computed, inject, NgZone, type Signal } from "@angular/core";

/** A signal for each field. */
export type Signals<Fields> = { readonly [Field in keyof Fields]: Signal<Fields[Field]> };

/** A signal for each of these fields, which changes only with its own field. */
export const signalsOf = (state: () => object, fields: readonly string[]): object =>
  Object.fromEntries(fields.map((field) => [field, computed(() => state()[field as never])]));

/**
 * Gives a way to call Headwater outside Angular's zone. A zone would wait for the timers of polls
 * and of the cache, so the app would never be stable and a server would never answer.
 */
export function injectOutside(): <Result>(work: () => Result) => Result {
  const zone = inject(NgZone);
  return (work) => zone.runOutsideAngular(work);
}
