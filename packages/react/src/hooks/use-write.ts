import {
  createWriteTracker,
  type InputStatus,
  type TrackedWriteOptions,
  type WriteAction,
  type WriteStatus,
} from "@headwater/core/binding";
import { useCallback, useMemo, useSyncExternalStore } from "react";
import { useEnvironment } from "../scope/environment";
import { useLatest } from "./use-latest";

/** A function that writes, and the status of its latest call. */
export type WriteHandle<Input, Result> = [
  run: (input: Input) => Promise<Result>,
  status: WriteStatus<Result> & { readonly reset: () => void },
];

/** What `useWrite` gives: a `WriteHandle` whose status has the `input`. */
export type WriteResult<Input, Result> = [
  run: (input: Input) => Promise<Result>,
  status: InputStatus<Input, Result> & { readonly reset: () => void },
];

/**
 * Gives a function that runs `action`, and the `{ pending, error, data, input, reset }` of that
 * function's latest call. The function keeps its identity, and takes one argument. Its promise
 * rejects on failure, but you needn't catch that. Unmounting doesn't cancel a write.
 *
 * @example
 * const [add, { pending }] = useWrite((book: Book, { signal }) => api.add(book, { signal }), {
 *   optimistic: (edit, book) => edit(books, (list) => [...list, book]),
 * });
 */
export function useWrite<Input = void, Result = unknown>(
  action: WriteAction<Input, Result>,
  options?: TrackedWriteOptions<NoInfer<Input>, NoInfer<Result>>,
): WriteResult<Input, Result> {
  const { scope } = useEnvironment();
  const tracker = useMemo(() => createWriteTracker<Input, Result>(scope), [scope]);
  // A new function for each render. Given the same one, React 19.2 doesn't look again when it
  // reveals an Activity, and would miss a write that ended, or a logout, while that was hidden.
  const status = useSyncExternalStore(tracker.subscribe, () => tracker.get(), tracker.get);
  const latest = useLatest({ action, options });
  const run = useCallback(
    (input: Input) => tracker.run(latest.current.action, input, latest.current.options),
    [tracker, latest],
  );
  return useMemo(
    () => [run, { ...status, input: status.input, reset: tracker.reset }],
    [run, status, tracker],
  );
}
