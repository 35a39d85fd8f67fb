import {
  createWriteTracker,
  type MaybeGetter,
  type TrackedWriteOptions,
  valueOf,
  withGetters,
  WRITE_FIELDS,
  type WriteAction,
  type WriteControls,
  type WriteStatus,
} from "@headwater/core/binding";
import { untrack } from "svelte";
import { createSubscriber } from "svelte/reactivity";
import { getEnvironment } from "./environment";

/** The status of the latest call, and two functions that need no `this`. */
export interface WriteHandle<Input, Result>
  extends WriteStatus<Result>, WriteControls<Input, Result> {}

/** What `useWrite` gives. */
export interface WriteResult<Input, Result> extends WriteHandle<Input, Result> {
  readonly input: Input | undefined;
}

/**
 * A write in the nearest scope. Unmounting doesn't cancel it.
 *
 * @example
 * const add = useWrite((book: Book, { signal }) => api.add(book, { signal }), {
 *   optimistic: (edit, book) => edit(books, (list) => [...list, book]),
 * });
 * // <button disabled={add.pending} onclick={() => add.run(draft)}>Add</button>
 */
export function useWrite<Input = void, Result = unknown>(
  action: WriteAction<Input, Result>,
  options?: MaybeGetter<TrackedWriteOptions<NoInfer<Input>, NoInfer<Result>> | undefined>,
): WriteResult<Input, Result> {
  const tracker = createWriteTracker<Input, Result>(getEnvironment().scope);
  const track = createSubscriber((update) => tracker.subscribe(() => untrack(update)));
  const status = withGetters(WRITE_FIELDS, (field) => {
    track();
    return tracker.get()[field as "data"];
  });
  return Object.assign(status as WriteResult<Input, Result>, {
    // Untracked, or an effect that writes would write again for whatever the action read.
    run: (input: Input) => untrack(() => tracker.run(action, input, valueOf(options))),
    reset: tracker.reset,
  });
}
