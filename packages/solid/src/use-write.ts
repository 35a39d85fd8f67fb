import {
  createWriteTracker,
  type InputStatus,
  type MaybeGetter,
  type TrackedWriteOptions,
  valueOf,
  withGetters,
  WRITE_FIELDS,
  type WriteAction,
  type WriteControls,
} from "@headwater/core/binding";
import { createMemo, createSignal, onCleanup, untrack } from "solid-js";
import { useEnvironment } from "./scope";

/** What `useWrite` gives: the status of the latest call, `run` and `reset`. */
export type WriteResult<Input, Result> = InputStatus<Input, Result> & WriteControls<Input, Result>;

/**
 * A write in the nearest scope. Unmounting doesn't cancel it.
 *
 * @example
 * const add = useWrite((book: Book, { signal }) => api.add(book, { signal }));
 * // <button disabled={add.pending} onClick={() => add.run(draft)}>Add</button>
 */
export function useWrite<Input = void, Result = unknown>(
  action: WriteAction<Input, Result>,
  options?: MaybeGetter<TrackedWriteOptions<NoInfer<Input>, NoInfer<Result>> | undefined>,
): WriteResult<Input, Result> {
  const tracker = createWriteTracker<Input, Result>(useEnvironment().scope);
  const [status, setStatus] = createSignal(tracker.get());
  onCleanup(tracker.subscribe(() => setStatus(tracker.get())));
  const memos = new Map<string, () => unknown>(
    WRITE_FIELDS.map((name) => [name, createMemo(() => status()[name])]),
  );
  return Object.assign(
    withGetters(WRITE_FIELDS, (name) => memos.get(name)!()) as InputStatus<Input, Result>,
    {
      // Untracked, or an effect that writes would write again for whatever the action read.
      run: (input: Input) => untrack(() => tracker.run(action, input, valueOf(options))),
      reset: tracker.reset,
    },
  );
}
