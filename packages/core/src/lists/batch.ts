import { currentRun } from "../engine/call-context";
import { cellOf } from "../engine/cell";
import { delay } from "../engine/delay";
import type { Cell, Run } from "../engine/model";
import type { Context } from "../engine/plugin";
import { signalOfRun } from "../engine/run";
import { shareByDefault } from "../engine/share-by-default";
import type { Source } from "../engine/source";
import { after } from "../engine/timers";
import { declareOptions } from "../provider/check-options";
import type { ProviderOptions } from "../provider/options";
import { Provider } from "../provider/provider";
import { delayBefore, mayRetry, type RetryOptions } from "../provider/retries";
import { abortReason, abortWith } from "../values/abort";
import { Deferred, quiet } from "../values/deferred";
import { assertFunction, HeadwaterError } from "../values/errors";
import { type Dictionary, kindOf } from "../values/plain";
import { isOnWorkers, markRequest } from "../values/workers";
import { failedBatches } from "./failed-batches";

/** Fetches for many queries at once: one result each, in order. An `Error` fails its query alone. */
export type BatchFetcher<Data, Query> = (
  queries: Query[],
  args: { readonly signal: AbortSignal; readonly context: Context },
) => readonly (Data | Error)[] | PromiseLike<readonly (Data | Error)[]>;

export interface BatchOptions extends RetryOptions {
  /** The most queries in one call. Default: no limit. */
  maxSize?: number;
  /** Ms to gather reads for. By default, those of one tick go together. */
  wait?: number;
}

type AnyFetcher = BatchFetcher<unknown, unknown>;

/** One child's place in a batch. A child that is cleaned while it waits has several runs. */
interface Member {
  readonly cell: Cell;
  readonly runs: Run[];
  readonly answer: Deferred;
}

const isWaiting = ({ runs }: Member): boolean => runs.some((run) => run.phase !== "done");

/** Aborts when every member's run has been aborted. */
function jointSignal(members: Member[]): AbortSignal {
  const controller = new AbortController();
  const signals = members.flatMap(({ runs }) => runs.map(signalOfRun));
  let left = signals.length;
  for (const signal of signals) {
    const leave = (): void => void (--left || abortWith(controller, abortReason(signal)));
    if (signal.aborted) leave();
    else signal.addEventListener("abort", leave);
  }
  return controller.signal;
}

/** Sends the queries whose failures may be retried again, together. The others fail now. */
async function retry(
  root: Cell,
  fetcher: AnyFetcher,
  failures: Map<Member, unknown>,
  attempt: number,
): Promise<void> {
  const again: Member[] = [];
  for (const [member, error] of failures) {
    if (isWaiting(member) && (await mayRetry(member.cell.options, error, attempt)))
      again.push(member);
    else member.answer.settle(false, error);
  }
  const [first] = again;
  if (!first) return;
  try {
    await delay(delayBefore(first.cell.options, failures.get(first), attempt), jointSignal(again));
  } catch (error) {
    return again.forEach(({ answer }) => answer.settle(false, error));
  }
  return send(root, fetcher, again.filter(isWaiting), attempt + 1);
}

async function send(
  root: Cell,
  fetcher: AnyFetcher,
  members: Member[],
  attempt = 1,
): Promise<void> {
  if (!members.length) return;
  const failures = new Map<Member, unknown>();
  const fail = (member: Member, error: unknown): void => {
    if (member.cell.options.retries) failures.set(member, error);
    else member.answer.settle(false, error);
  };
  let signal: AbortSignal | undefined;
  try {
    for (const { cell } of members) failedBatches().delete(cell);
    const queries = members.map(({ cell }) => cell.provider.queryValue);
    const results = await fetcher(queries, {
      context: root.scope.context,
      get signal() {
        return (signal ??= jointSignal(members));
      },
    });
    if (!Array.isArray(results) || results.length !== members.length) {
      const got = Array.isArray(results) ? `${results.length} results` : "no list";
      throw new HeadwaterError(
        "BATCH_MISMATCH",
        root.id,
        process.env.NODE_ENV !== "production"
          ? `${got} for ${members.length} queries. Return a list with one result or Error for each query, in their order`
          : `${got} for ${members.length} queries`,
      );
    }
    members.forEach((member, at) => {
      const result: unknown = results[at];
      if (result instanceof Error || kindOf(result) === "Error") fail(member, result);
      else member.answer.settle(true, result);
    });
  } catch (error) {
    const request = {};
    for (const member of members) {
      failedBatches().set(member.cell, request);
      fail(member, error);
    }
  }
  if (failures.size) return retry(root, fetcher, failures, attempt);
}

class Batched extends Provider {
  readonly #fetcher: AnyFetcher;
  /** On the root, which each scope has its own of: the batch being gathered. */
  #gathering: Map<Cell, Member> | undefined;
  /** On Cloudflare Workers, a batch ends with the request that began it, so no other may join it. */
  #isOtherRequest: (() => boolean) | undefined;

  constructor(fetcher: AnyFetcher, options?: Dictionary, query?: Dictionary) {
    super(options, query);
    this.#fetcher = fetcher;
  }

  get "~sealed"(): boolean {
    return true;
  }

  override readMethod(): Promise<unknown> {
    const cell = cellOf(this);
    const root = cell.root.provider as unknown as Batched;
    const members = (!root.#isOtherRequest?.() && root.#gathering) || root.#gather();
    const member = members.get(cell) ?? { cell, runs: [], answer: new Deferred() };
    members.set(cell, member);
    member.runs.push(currentRun(cell)!);
    return member.answer.promise;
  }

  #gather(): Map<Cell, Member> {
    const cell = cellOf(this);
    const members = (this.#gathering = new Map<Cell, Member>());
    this.#isOtherRequest = markRequest();
    const { wait, maxSize } = cell.options as BatchOptions;
    const flush = (): void => {
      if (this.#gathering === members) this.#gathering = undefined;
      const waiting = [...members.values()].filter(isWaiting);
      const size = maxSize! >= 1 ? Math.floor(maxSize!) : Infinity;
      for (let at = 0; at < waiting.length; at += size) {
        void send(cell, this.#fetcher, waiting.slice(at, at + size));
      }
    };
    // Selectors reach their children some promise hops apart, so the tick is over only when no more
    // reads are coming.
    const flushWhenQuiet = async (): Promise<void> => {
      for (let size = -1; size < members.size; await quiet()) size = members.size;
      flush();
    };
    // A timer of the scope's could pass to another of a Worker's requests, which can't send this batch.
    if (wait) after(isOnWorkers ? undefined : cell.scope, wait, flush, true);
    else void flushWhenQuiet();
    return members;
  }

  override createChildMethod(options: Dictionary, query?: Dictionary): Source {
    return new Batched(this.#fetcher, options, query);
  }

  override createTwinMethod(options: Dictionary): Source {
    return this.createChildMethod(options);
  }
}

/**
 * Makes a provider that fetches the queries of many children in one call. The function returns one
 * result for each query, in order. Each child is still cached and cleaned separately.
 *
 * @example
 * const user = batch((queries: { id: number }[]) => api.users(queries.map((q) => q.id)));
 */
export function batch<Data, Query = Dictionary>(
  fetcher: BatchFetcher<Data, Query>,
  options?: ProviderOptions<NoInfer<Exclude<Data, Error>>, NoInfer<Query>> & BatchOptions,
): Provider<Exclude<Data, Error>, Query, BatchOptions> {
  if (process.env.NODE_ENV !== "production")
    declareOptions(Batched, "retryIf", "maxSize wait retries retryDelay");
  assertFunction(fetcher, "batch", options);
  const maxSize = options?.maxSize ?? 1;
  if (!(maxSize >= 1)) {
    throw new HeadwaterError(
      "INVALID_OPTIONS",
      options!.id,
      `maxSize is ${maxSize}, not 1 or more`,
    );
  }
  shareByDefault(Batched);
  return new Batched(fetcher as AnyFetcher, options as Dictionary) as never;
}
