import type { ScopeState } from "../engine/model";
import type { ScopeHandle } from "../engine/plugin";
import { attach, scopeFeature, scopeStateOf } from "../engine/shared";
import type { Source } from "../engine/source";
import { tell } from "../engine/wave";
import { contain } from "../values/errors";
import { checkOptionNames } from "../values/option-names";
import type { Edit } from "../writes/write-options";
import { write, type WriteArguments } from "../writes/write";

/** A write that takes an input. */
export type WriteAction<Input, Result> = (
  input: Input,
  args: WriteArguments,
) => Result | PromiseLike<Result>;

type Cleans = readonly (Source | string)[];

/** The options of `write`, where each may depend on the input. */
export interface TrackedWriteOptions<Input> {
  /** Shows the change at once. If the write fails, exactly this change is taken back. */
  optimistic?: ((edit: Edit, input: Input) => void) | undefined;
  /** Providers, or tags, to clean on success. */
  cleans?: Cleans | ((input: Input) => Cleans) | undefined;
  /** Writes with one queue name run one after another, in call order. */
  queue?: string | ((input: Input) => string) | undefined;
  /** What the devtools call this write. */
  name?: string | undefined;
}

/** How the latest call is doing. */
export interface WriteStatus<Result = unknown> {
  readonly pending: boolean;
  readonly error: Error | null;
  readonly data: Result | undefined;
}

/** The status of one component's writes. Its methods need no `this`. */
export interface WriteTracker<Input, Result> {
  /** The same object until something in it changes. */
  get(): WriteStatus<Result>;
  subscribe(onChange: () => void): () => void;
  /** Rejects on failure, but never as an unhandled rejection. */
  run(
    action: WriteAction<Input, Result>,
    input: Input,
    options?: TrackedWriteOptions<Input>,
  ): Promise<Result>;
  /** Forgets the latest call, which goes on if it is pending. */
  reset(): void;
}

const IDLE: WriteStatus<never> = { pending: false, error: null, data: undefined };

/** One plugin serves all of a scope's trackers, since each plugin costs every read a little. */
const resetListeners = (scope: ScopeState): Set<() => void> =>
  scopeFeature(scope, "writeTrackers", () => {
    const listeners = new Set<() => void>();
    attach(scope, { reset: () => listeners.forEach((listener) => tell(listener)) });
    return listeners;
  });

/** Runs writes in a scope and follows the latest. A reset of the scope returns it to idle. */
export function createWriteTracker<Input, Result>(
  scope?: ScopeHandle,
): WriteTracker<Input, Result> {
  const home = scopeStateOf(scope);
  const listeners = new Set<() => void>();
  let status: WriteStatus<Result> = IDLE;
  let latest = 0;
  /** The scope's count of resets when the latest call began. */
  let resets = home.resets;

  const show = (next: WriteStatus<Result>): void => {
    status = next;
    listeners.forEach((listener) => contain(listener));
  };

  // Async, so that an option's function which throws is a failure like any other.
  const start: WriteTracker<Input, Result>["run"] = async (action, input, options = {}) => {
    if (process.env.NODE_ENV !== "production") {
      checkOptionNames("useWrite", options, "optimistic cleans queue name");
    }
    const { optimistic, cleans, queue, name } = options;
    return write((args) => action(input, args), {
      scope,
      name,
      optimistic: optimistic && ((edit) => optimistic(edit, input)),
      cleans: typeof cleans === "function" ? cleans(input) : cleans,
      queue: typeof queue === "function" ? queue(input) : queue,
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
      resets = home.resets;
      show({ ...IDLE, pending: true });
      const result = start(action, input, options);
      result.then(
        (data) => call === latest && show({ ...IDLE, data }),
        (error: Error) => call === latest && show({ ...IDLE, error }),
      );
      return result;
    },
    reset() {
      latest++;
      show(IDLE);
    },
  };
}
