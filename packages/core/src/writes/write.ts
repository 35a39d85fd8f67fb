import type { Context, WriteRecord } from "../engine/plugin";
import { assertOpen, featureState, scopeStateOf } from "../engine/shared";
import { assertFunction } from "../values/errors";
import { checkOptionNames } from "../values/option-names";
import { Write } from "./pending-write";
import { joinQueue, turn } from "./queue";
import { reloadsOf } from "./reloads";
import { writesOf } from "./scope-writes";
import { fail, succeed } from "./settle";
import { WRITE_OPTIONS, type WriteOptions } from "./write-options";

/** What a write's action is given. */
export interface WriteArguments {
  /** Aborts with the `signal` option, and when the scope is reset or disposed of. */
  readonly signal: AbortSignal;
  readonly context: Context;
}

/** A call of `write`, and the calls whose action returned its very promise. */
interface Call {
  /** Missing if the call was refused. */
  current?: Write;
  readonly wrappers: Call[];
  /** Lets go of its signal, and of its place in a queue. */
  leave?(): void;
}

/** How a write learns that it is part of another's action. */
interface Nesting {
  /** The write whose action is on the stack. */
  acting?: Write | undefined;
  readonly bySignal: WeakMap<AbortSignal, Write>;
  readonly byPromise: WeakMap<object, Call>;
}

const nesting = (): Nesting =>
  featureState("nesting", () => ({ bySignal: new WeakMap(), byPromise: new WeakMap() }));

/** Runs a write's action. Returns its result, and the call whose promise that is, if any. */
function act<Result>(
  outer: Write,
  signal: AbortSignal,
  action: () => Result,
): [Result, Call | undefined] {
  const state = nesting();
  const { acting } = state;
  state.bySignal.set(signal, (state.acting = outer));
  try {
    const result = action();
    const inner = state.byPromise.get(result as object);
    if (inner?.current) inner.current.parts.outer ??= outer;
    return [result, inner];
  } finally {
    state.acting = acting;
  }
}

/**
 * For a write that an addon keeps open and acts for later, as the outbox does. The writes that
 * `action` begins at once, or with `signal`, count as part of it.
 */
export function actWithin<Result>(
  outer: WriteRecord,
  signal: AbortSignal,
  action: () => Result,
): Result {
  const [result, inner] = act(outer as Write, signal, action);
  if (inner?.current) inner.current.parts.isWholeAction = true;
  return result;
}

/** By scope: the calls whose actions have just rejected, and a promise that they are taken back. */
const failing = /* @__PURE__ */ new WeakMap<object, { calls: Call[]; done: Promise<void> }>();

/** Wrappers end now too. A microtask later, the reads that were woken would be made again. */
function leaveAll(calls: readonly Call[]): Write[] {
  const all = new Set(calls);
  for (const { current, wrappers } of all) {
    for (const wrapper of wrappers) {
      all.add(wrapper);
      if (wrapper.current!.status === "pending") wrapper.current!.error = current!.error;
    }
  }
  const ending = [...all].filter(({ current }) => current!.status === "pending");
  for (const { leave } of ending) leave!();
  return ending.map(({ current }) => current!);
}

/** Actions that reject together resume one microtask each, and this waits for them all. */
function failWithOthers(scope: object, call: Call): Promise<void> {
  let group = failing.get(scope);
  if (!group) {
    const calls: Call[] = [];
    const done = Promise.resolve().then(() => {
      failing.delete(scope);
      fail(leaveAll(calls));
    });
    failing.set(scope, (group = { calls, done }));
  }
  group.calls.push(call);
  return group.done;
}

/**
 * Runs an action that changes data elsewhere, and keeps providers in step with it. It resolves or
 * rejects as `action` does.
 *
 * @example
 * await write(() => api.add(book), {
 *   optimistic: (edit) => edit(books, (list) => [...list, book]),
 * });
 */
export function write<Result>(
  action: (args: WriteArguments) => Result | PromiseLike<Result>,
  options: WriteOptions<NoInfer<Result>> = {},
): Promise<Result> {
  if (process.env.NODE_ENV !== "production") {
    checkOptionNames("write", options, WRITE_OPTIONS);
  }
  const call: Call = { wrappers: [] };
  const result = perform(action, options, call);
  nesting().byPromise.set(result, call);
  return result;
}

async function perform<Result>(
  action: (args: WriteArguments) => Result | PromiseLike<Result>,
  options: WriteOptions<Result>,
  call: Call,
): Promise<Result> {
  const scope = scopeStateOf(options.scope);
  const { queue, signal: given } = options;
  assertFunction(action, "write");
  assertOpen(scope);
  if (given?.aborted) throw given.reason;

  const current = (call.current = new Write(scope, options));
  current.parts.outer = nesting().acting ?? nesting().bySignal.get(given!);
  const { signal } = current.controller;
  const abort = (): void => current.controller.abort(given!.reason);
  given?.addEventListener("abort", abort);

  const place = queue === undefined ? undefined : joinQueue(writesOf(scope).queues, queue);
  call.leave = () => {
    given?.removeEventListener("abort", abort);
    place?.leave();
  };

  let hasWaited = false;
  let result: Result;
  try {
    current.begin();
    if (place?.previous) {
      hasWaited = true;
      await turn(place.previous, signal);
    }
    const [acting, inner] = act(current, signal, () => action({ signal, context: scope.context }));
    inner?.wrappers.push(call);
    hasWaited = true;
    result = await acting;
    succeed(leaveAll([call]), result);
  } catch (error) {
    current.error = error;
    // One that throws at once has left no trace by the time that `write` returns.
    if (hasWaited && current.sharesLayers) await failWithOthers(scope, call);
    else fail(leaveAll([call]));
    throw error;
  }
  if (options.waitForReload) await reloadsOf(current);
  return result;
}
