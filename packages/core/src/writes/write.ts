import { leaseWork } from "../engine/leases";
import type { Context, WriteRecord } from "../engine/plugin";
import { assertOpen, featureState, scopeStateOf } from "../engine/shared";
import { abortError, abortReason, abortWith, throwIfAborted } from "../values/abort";
import { assertFunction, HeadwaterError } from "../values/errors";
import { checkOptionNames } from "../values/option-names";
import { isOnWorkers } from "../values/workers";
import { checkQueue } from "./mistakes";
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
  /**
   * The write, and how it lets go of its signal and its place in a queue. It is there only while the
   * write is pending, since an app may keep the promise, which must then keep no provider.
   */
  open?: { readonly current: Write; leave(): void } | undefined;
  readonly wrappers: Call[];
  /** The call whose promise its own action returned. */
  wrapped?: Call | undefined;
  /** The queue in which it is waiting for its turn. */
  waitingIn?: string | undefined;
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
  signal: AbortSignal | undefined,
  action: () => Result,
): [Result, Call | undefined] {
  const state = nesting();
  const { acting } = state;
  state.acting = outer;
  if (signal) state.bySignal.set(signal, outer);
  try {
    const result = action();
    const inner = state.byPromise.get(result as object);
    if (inner?.open) inner.open.current.parts.outer ??= outer;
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
  signal: AbortSignal | undefined,
  action: () => Result,
): Result {
  const [result, inner] = act(outer as Write, signal, action);
  if (inner?.open) inner.open.current.parts.isWholeAction = true;
  return result;
}

/** Fails a write that waits in the queue of `holder`, whose action has returned that write's promise. */
function refuseDeadlock(holder: Write, inner: Call | undefined): void {
  const { scope, options } = holder.parts;
  for (let call = inner; call?.open; call = call.wrapped) {
    const { controller, parts } = call.open.current;
    if (call.waitingIn === undefined || call.waitingIn !== options.queue || parts.scope !== scope)
      continue;
    const message = `a write in the queue "${options.queue}" waits for another behind it. Give the queue to only one`;
    abortWith(controller, new HeadwaterError("CYCLE", undefined, message));
  }
}

/** By scope: the calls whose actions have just rejected, and a promise that they are taken back. */
const failing = /* @__PURE__ */ new WeakMap<object, { calls: Call[]; done: Promise<void> }>();

/** Wrappers end now too. A microtask later, the reads that were woken would be made again. */
function leaveAll(calls: readonly Call[]): Write[] {
  const all = new Set(calls);
  const ending: Write[] = [];
  for (const call of all) {
    const { open, wrappers } = call;
    if (!open) continue;
    call.open = call.wrapped = undefined;
    open.leave();
    ending.push(open.current);
    for (const wrapper of wrappers.splice(0)) {
      all.add(wrapper);
      if (wrapper.open) wrapper.open.current.error = open.current.error;
    }
  }
  return ending;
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
 * Runs an action that changes data on your server, which other libraries call a mutation. Its
 * options say what to show meanwhile, and what to fetch again. It resolves or rejects as `action`
 * does.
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
  throwIfAborted(given);

  const current = new Write(scope, options);
  current.parts.outer = nesting().acting ?? nesting().bySignal.get(given!);
  const { signal } = current.controller;
  const abort = (): void => abortWith(current.controller, abortReason(given!));
  given?.addEventListener("abort", abort);

  const place = queue === undefined ? undefined : joinQueue(writesOf(scope).queues, queue);
  const leave = (): void => {
    nesting().bySignal.delete(signal);
    given?.removeEventListener("abort", abort);
    place?.leave();
  };
  call.open = { current, leave };
  if (isOnWorkers) {
    const giveUp = (): void => {
      current.error = abortError();
      fail(leaveAll([call]));
    };
    // A write can't be made again, so it is given up only after two seconds or more.
    leaseWork(scope, { patience: 40, isDone: () => !call.open, giveUp });
  }

  let hasWaited = false;
  let result: Result;
  try {
    current.begin();
    if (place?.previous) {
      hasWaited = true;
      call.waitingIn = queue;
      if (process.env.NODE_ENV !== "production") {
        checkQueue(
          scope,
          queue!,
          current.outers.map(({ parts }) => parts),
          signal,
        );
      }
      await turn(place.previous, signal);
      // It may have been called off in the microtask since its turn came.
      throwIfAborted(signal);
      call.waitingIn = undefined;
    }
    const [acting, inner] = act(current, signal, () => action({ signal, context: scope.context }));
    inner?.wrappers.push(call);
    call.wrapped = inner;
    refuseDeadlock(current, inner);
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
