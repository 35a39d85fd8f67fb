import {
  createWriteTracker,
  type TrackedWriteOptions,
  WRITE_FIELDS,
  type WriteAction,
  type WriteControls,
  type WriteStatus,
} from "@headwater/core/binding";
import { type MaybeRefOrGetter, onScopeDispose, shallowRef, toValue } from "vue";
import { useEnvironment } from "./environment";
import { isOnServer } from "./phase";
import { type Refs, refsOf } from "./refs";

/** The status of the latest call, and two functions that need no `this`. */
export interface WriteHandle<Input, Result>
  extends Refs<WriteStatus<Result>>, WriteControls<Input, Result> {}

/** What `useWrite` gives. */
export type WriteResult<Input, Result> = WriteHandle<Input, Result> &
  Refs<{ input: Input | undefined }>;

/**
 * A write in the nearest scope. Unmounting doesn't cancel it.
 *
 * @example
 * const { run: add, pending } = useWrite((book: Book, { signal }) => api.add(book, { signal }), {
 *   optimistic: (edit, book) => edit(books, (list) => [...list, book]),
 * });
 */
export function useWrite<Input = void, Result = unknown>(
  action: WriteAction<Input, Result>,
  options?: MaybeRefOrGetter<TrackedWriteOptions<NoInfer<Input>, NoInfer<Result>> | undefined>,
): WriteResult<Input, Result> {
  const tracker = createWriteTracker<Input, Result>(useEnvironment().scope);
  const status = shallowRef(tracker.get());
  if (!isOnServer()) {
    const stop = tracker.subscribe(() => (status.value = tracker.get()));
    onScopeDispose(stop, true);
  }
  return {
    ...(refsOf(status, WRITE_FIELDS) as WriteResult<Input, Result>),
    run: (input) => tracker.run(action, input, toValue(options)),
    reset: tracker.reset,
  };
}
