// What runes would give, from Svelte's public runtime, so that this package needs no compiler.
import { onDestroy, onMount, untrack } from "svelte";
import { run } from "svelte/legacy";
import { createSubscriber } from "svelte/reactivity";

/** A dependency with no value. */
export interface Signal {
  track(): void;
  trigger(): void;
}

export function createSignal(): Signal {
  let update: (() => void) | undefined;
  const track = createSubscriber((given) => {
    update = given;
    return () => (update = undefined);
  });
  // A provider may change while a template is evaluated, where a tracked write would throw.
  return { track, trigger: () => update && untrack(update) };
}

/**
 * `$effect.pre`. Svelte 5.7 exports no other effect that its component owns: the one in `toStore`
 * is a root, which some versions run during an outro, on the state that removed the component.
 */
export const observe = (effect: () => void): void => run(effect);

/** From mounting to unmounting, keeps `start` running on the latest values that `inputs` gives. */
export function follow<const Inputs extends readonly unknown[]>(
  inputs: () => Inputs,
  start: (...inputs: Inputs) => (() => void) | undefined,
): void {
  let last: Inputs | undefined;
  let stop: (() => void) | undefined;
  onMount(() =>
    observe(() => {
      const next = inputs();
      if (last?.every((value, at) => Object.is(value, next[at]))) return;
      last = next;
      untrack(() => {
        stop?.();
        stop = start(...next);
      });
    }),
  );
  onDestroy(() => stop?.());
}
