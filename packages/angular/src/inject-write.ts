import {
  assertInInjectionContext,
  DestroyRef,
  inject,
  NgZone,
  signal,
  untracked,
} from "@angular/core";
import {
  createWriteTracker,
  type InputStatus,
  type MaybeGetter,
  type TrackedWriteOptions,
  valueOf,
  WRITE_FIELDS,
  type WriteAction,
  type WriteControls,
} from "@headwater/core/binding";
import { injectEnvironment } from "./scope";
import { injectOutside, type Signals, signalsOf } from "./signals";

/** What `injectWrite` gives: the status of the latest call as signals, `run` and `reset`. */
export type WriteResult<Input, Result> = Signals<InputStatus<Input, Result>> &
  WriteControls<Input, Result>;

/**
 * A write in the nearest scope. Destroying the component doesn't cancel it.
 *
 * @example
 * readonly add = injectWrite((book: Book, { signal }) => api.add(book, { signal }));
 */
export function injectWrite<Input = void, Result = unknown>(
  action: WriteAction<Input, Result>,
  options?: MaybeGetter<TrackedWriteOptions<NoInfer<Input>, NoInfer<Result>> | undefined>,
): WriteResult<Input, Result> {
  assertInInjectionContext(injectWrite);
  const zone = inject(NgZone);
  const outside = injectOutside();
  // The callbacks go back into the zone, since they may navigate or set plain fields.
  const tracker = createWriteTracker<Input, Result>(injectEnvironment().scope, (call) =>
    zone.run(call),
  );
  const status = signal(tracker.get());
  inject(DestroyRef).onDestroy(tracker.subscribe(() => untracked(() => status.set(tracker.get()))));
  return {
    ...(signalsOf(status, WRITE_FIELDS) as Signals<InputStatus<Input, Result>>),
    // Untracked, or an effect that writes would write again for whatever the action read.
    run: (input) => untracked(() => outside(() => tracker.run(action, input, valueOf(options)))),
    reset: tracker.reset,
  };
}
