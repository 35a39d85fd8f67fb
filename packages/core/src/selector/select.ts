import { cellOf, isFresh } from "../engine/cell";
import type { Cell, Run } from "../engine/model";
import { signalOfRun } from "../engine/run";
import { shareByDefault } from "../engine/share-by-default";
import { engine } from "../engine/shared";
import type { CleanOptions, DataOf, Source } from "../engine/source";
import type { ProviderOptions } from "../provider/options";
import type { ParsedOptions } from "../provider/origin";
import type { Provider } from "../provider/provider";
import { type ReadArguments, readArguments } from "../provider/read-arguments";
import { assertFunction } from "../values/errors";
import type { Parsed, Parser } from "../values/parse";
import type { Dictionary } from "../values/plain";
import type { Attempt } from "./attempt";
import { Derivation } from "./derivation";
import { DerivedProvider } from "./derived-provider";
import { EagerEvaluation } from "./eager-evaluation";
import { evaluate } from "./evaluation";
import { Getter, type Memo } from "./getter";

/** Resolves a provider's data and records the dependency. A list is read in parallel. */
export interface Get {
  <Data>(provider: Source<Data>): Promise<Data>;
  <const List extends readonly Source[]>(
    providers: List,
  ): Promise<{ -readonly [At in keyof List]: DataOf<List[At]> }>;
}

/** What a function selector is given. */
export interface SelectArguments<Query = Dictionary> extends ReadArguments<Query> {
  readonly get: Get;
}

type Compute<Data = unknown, Query = Dictionary> = (
  args: SelectArguments<Query>,
) => Data | PromiseLike<Data>;

class Remembering extends Derivation {
  memo: Memo | undefined;
  /** Only sources have been cleaned since the memo was the cached result. */
  trusted = false;
  following = false;

  override cleaned(options: CleanOptions | undefined): void {
    if (options !== engine.fromSource) this.memo = undefined;
    else this.trusted ||= isFresh(this.cell);
    super.cleaned(options);
  }

  refreshed(source: Cell): void {
    if (this.evaluation || !this.armed) return;
    this.following = true;
    this.sourceCleaned(source);
  }

  override supersede(): void {
    this.memo = undefined;
    super.supersede();
  }
}

/** Aborts with the run, and also when this attempt alone is dropped. */
function signalOf(attempt: Attempt, run: Run | undefined): AbortSignal {
  if (!attempt.controller) {
    const controller = (attempt.controller = new AbortController());
    const whole = signalOfRun(run);
    if (whole.aborted || attempt.interrupted) controller.abort();
    else whole.addEventListener("abort", () => controller.abort(), { signal: controller.signal });
  }
  return attempt.controller.signal;
}

/** Checks the memo round by round, and runs the function if any dependency has changed. */
async function compute(fn: Compute, cell: Cell, attempt: Attempt): Promise<unknown> {
  const derivation = attempt.derivation as Remembering;
  const run = derivation.evaluation?.run;
  const memo = derivation.trusted && derivation.memo;
  attempt.fetches = true;
  attempt.follows = derivation.following;
  derivation.following = false;
  if (memo) {
    let same = true;
    for (let at = 0; same && at < memo.rounds.length && !attempt.halted; at++) {
      const { providers, data } = memo.rounds[at]!;
      const reads = providers.map((provider) => attempt.pull(provider));
      for (let each = 0; each < reads.length; each++) {
        let read = reads[each];
        try {
          if (read instanceof Promise) read = await read;
        } catch {
          // The function will meet the failure itself, and may catch it.
          read = attempt;
        }
        same &&= Object.is(read, data[each]);
      }
    }
    if (same && !attempt.overtaken) derivation.trusted = false;
    if (same) return memo.result;
  }
  if (attempt.halted) return;

  const getter = new Getter(attempt);
  const args = readArguments(cell, () => signalOf(attempt, run)) as { get?: unknown };
  args.get = getter.get;
  const computing = fn(args as SelectArguments);
  getter.endFirstRound();
  const result = await computing;
  if (!attempt.overtaken && derivation.evaluation?.attempt === attempt) {
    derivation.memo = { rounds: getter.rounds, result };
    derivation.trusted = false;
  }
  return result;
}

class FunctionSelector extends DerivedProvider {
  readonly #fn: Compute;

  constructor(fn: Compute, options?: Dictionary) {
    super(options);
    this.#fn = fn;
  }

  override "~derive"(cell: Cell): void {
    new Remembering(cell);
  }

  get "~sealed"(): boolean {
    return true;
  }

  override readMethod(): Promise<unknown> {
    const cell = cellOf(this);
    return evaluate(
      cell.derivation as Derivation,
      compute.bind(null, this.#fn, cell),
      EagerEvaluation,
    );
  }

  override createChildMethod(options: Dictionary): Source {
    return new FunctionSelector(this.#fn, options);
  }

  override createTwinMethod(options: Dictionary): Source {
    return this.createChildMethod(options);
  }
}

/**
 * A selector written as a function. It follows whatever its latest run passed to `get`, and isn't
 * run again while all of those give the very same data.
 *
 * @example
 * const unread = select(async ({ get }) => (await get(books)).filter((book) => !book.read));
 */
export function select<Raw, P extends Parser<unknown, Raw>, Query = Dictionary>(
  fn: Compute<Raw, Query>,
  options: ParsedOptions<P, NoInfer<Query>>,
): Provider<Parsed<P>, Query, unknown>;
export function select<Data, Query = Dictionary>(
  fn: Compute<Data, Query>,
  options?: ProviderOptions<NoInfer<Data>, NoInfer<Query>>,
): Provider<Data, Query, unknown>;
export function select(fn: Compute, options?: object): Source {
  assertFunction(fn, "select", options);
  shareByDefault(FunctionSelector);
  return new FunctionSelector(fn, options as Dictionary);
}
