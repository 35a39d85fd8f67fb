import type { ScopeState } from "../engine/model";
import type { ScopeHandle } from "../engine/plugin";
import { attach, scopeFeature, scopeStateOf } from "../engine/shared";
import type { Source } from "../engine/source";
import { tell } from "../engine/wave";
import { contain } from "../values/errors";
import { checkOptionNames } from "../values/option-names";
import type { RegisteredError } from "../values/register";
import type { WriteEdit } from "../writes/write-options";
import { write, type WriteArguments } from "../writes/write";

/** A write that takes an input. */
export type WriteAction<Input, Result> = (
  input: Input,
  args: WriteArguments,
) => Result | PromiseLike<Result>;

type Cleans = readonly (Source | string)[];

/** The options of `write`, where each may depend on the input. */
export interface TrackedWriteOptions<Input, Result = unknown> {
  /** Shows the change at once. If the write fails, exactly this change is taken back. */
  optimistic?: ((edit: WriteEdit, input: Input) => void) | undefined;
  /** Runs on success. Its edits become confirmed data, and what it edits isn't fetched again. */
  confirm?: ((edit: WriteEdit, answer: Result, input: Input) => void) | undefined;
  /** Providers, or tags, to clean on success. */
  cleans?: Cleans | ((input: Input) => Cleans) | undefined;
  /** Providers to empty and leave idle on success, such as that of the record that was deleted. */
  removes?: readonly Source[] | ((input: Input) => readonly Source[]) | undefined;
  /** Keeps the call pending until the subscribed providers that it cleaned have reloaded. */
  waitForReload?: boolean | undefined;
  /** Writes with one queue name run one after another, in call order. */
  queue?: string | ((input: Input) => string) | undefined;
  /** What the devtools call this write. */
  name?: string | undefined;
  /** Any data of your own. `activity`, `onError` and plugins find it in the write's record. */
  meta?: unknown;
  /** Called for each call that succeeds, also after the component has gone, but not after a reset. */
  onSuccess?: ((answer: Result, input: Input) => unknown) | undefined;
  /** Called for each call that fails, also after the component has gone, but not after a reset. */
  onError?: ((error: RegisteredError, input: Input) => unknown) | undefined;
  /** Called after `onSuccess` or `onError`. After a success, `error` is `null`. */
  onSettled?:
    | ((answer: Result | undefined, error: RegisteredError | null, input: Input) => unknown)
    | undefined;
}

/** How the latest call is doing. */
export interface WriteStatus<Result = unknown> {
  /** Whether the latest call is still under way. */
  readonly pending: boolean;
  /** Why the latest call failed, or `null`. To hear of every call's failure, use `onError`. */
  readonly error: RegisteredError | null;
  /** What the latest call resolved with. */
  readonly data: Result | undefined;
}

/** A `WriteStatus` that also says what the latest call was given. */
export interface InputStatus<Input = unknown, Result = unknown> extends WriteStatus<Result> {
  /** What the latest call was given. */
  readonly input: Input | undefined;
}

/** The fields of an `InputStatus`. */
export const WRITE_FIELDS: readonly (keyof InputStatus)[] = ["pending", "error", "data", "input"];

/** The status of one component's writes. Its methods need no `this`. */
export interface WriteTracker<Input, Result> {
  /** The same object until something in it changes. */
  get(): WriteStatus<Result>;
  subscribe(onChange: () => void): () => void;
  /** Rejects on failure, but never as an unhandled rejection. */
  run(
    action: WriteAction<Input, Result>,
    input: Input,
    options?: TrackedWriteOptions<Input, Result>,
  ): Promise<Result>;
  /** Forgets the latest call, which goes on if it is pending. */
  reset(): void;
}

/** The two functions that a binding gives beside a write's status. They need no `this`. */
export interface WriteControls<Input, Result> {
  /** Rejects on failure, but never as an unhandled rejection. */
  readonly run: (input: Input) => Promise<Result>;
  /** Forgets the latest call, which goes on if it is pending. */
  readonly reset: () => void;
}

const IDLE = { pending: false, error: null, data: undefined } as InputStatus<never, never>;

const OPTION_NAMES =
  "optimistic confirm cleans removes waitForReload queue name meta onSuccess onError onSettled";

const forInput = <Value, Input>(option: Value | ((input: Input) => Value), input: Input): Value =>
  typeof option === "function" ? (option as (input: Input) => Value)(input) : option;

/** One plugin serves all of a scope's trackers, since each plugin costs every read a little. */
const resetListeners = (scope: ScopeState): Set<() => void> =>
  scopeFeature(scope, "writeTrackers", () => {
    const listeners = new Set<() => void>();
    attach(scope, { reset: () => listeners.forEach((listener) => tell(listener)) });
    return listeners;
  });

/**
 * Runs writes in a scope and follows the latest. A reset of the scope returns it to idle. The app's
 * callbacks are called through `enter`, for a framework that has a context to restore. A status's
 * `input` isn't enumerable, so a spread gives a plain `WriteStatus`.
 */
export function createWriteTracker<Input, Result>(
  scope?: ScopeHandle,
  enter: (callback: () => unknown) => unknown = (callback) => callback(),
): Omit<WriteTracker<Input, Result>, "get"> & {
  get(): WriteStatus<Result> & { readonly input: Input | undefined };
} {
  // That type is spelt out, so that a program which imports only core's root can declare it.
  const home = scopeStateOf(scope);
  const listeners = new Set<() => void>();
  let status: InputStatus<Input, Result> = IDLE;
  let latest = 0;
  /** The scope's count of resets when the latest call began. */
  let resets = home.resets;

  const show = (next: InputStatus<Input, Result>): void => {
    status = next;
    listeners.forEach((listener) => contain(listener));
  };

  // Async, so that an option's function which throws is a failure like any other.
  const start: WriteTracker<Input, Result>["run"] = async (action, input, options = {}) => {
    if (process.env.NODE_ENV !== "production") {
      checkOptionNames("useWrite", options, OPTION_NAMES);
    }
    const { optimistic, confirm, cleans, removes, waitForReload, queue, name, meta } = options;
    return write((args) => action(input, args), {
      scope,
      name,
      meta,
      input,
      waitForReload,
      optimistic: optimistic && ((edit) => optimistic(edit, input)),
      confirm: confirm && ((edit, answer) => confirm(edit, answer, input)),
      cleans: forInput(cleans, input),
      removes: forInput(removes, input),
      queue: forInput(queue, input),
    });
  };

  return {
    get: () => (resets === home.resets ? status : IDLE),
    subscribe(onChange) {
      const listener = (): void => onChange();
      const sets = [listeners, resetListeners(home)];
      sets.forEach((set) => set.add(listener));
      return () => sets.forEach((set) => set.delete(listener));
    },
    run(action, input, options) {
      const call = ++latest;
      const resetsAtStart = (resets = home.resets);
      const showOwn = (fields: Partial<WriteStatus<Result>>): unknown =>
        call === latest &&
        show(Object.defineProperty({ ...IDLE, ...fields }, "input", { value: input }));
      const end = (ok: boolean, data: Result | undefined, error: RegisteredError | null): void => {
        // After a logout, a callback would give one user's answer to the next.
        const isCurrent = resetsAtStart === home.resets;
        showOwn({ data, error });
        if (!isCurrent || !options) return;
        contain(enter, () =>
          ok ? options.onSuccess?.(data!, input) : options.onError?.(error!, input),
        );
        contain(enter, () => options.onSettled?.(data, error, input));
      };
      showOwn({ pending: true });
      const result = start(action, input, options);
      result.then(
        (data) => end(true, data, null),
        (error: RegisteredError) => end(false, undefined, error),
      );
      return result;
    },
    reset() {
      latest++;
      show(IDLE);
    },
  };
}
