import { cellOf } from "../engine/cell";
import type { Cell } from "../engine/model";
import { shareByDefault } from "../engine/share-by-default";
import type { DataOf, Source } from "../engine/source";
import { declareOptions } from "../provider/check-options";
import type { ProviderOptions } from "../provider/options";
import type { ParsedOptions } from "../provider/origin";
import type { Provider } from "../provider/provider";
import type { ReadArguments } from "../provider/read-arguments";
import { assertFunction } from "../values/errors";
import type { Parsed, Parser } from "../values/parse";
import type { Dictionary } from "../values/plain";
import { DerivedProvider } from "./derived-provider";
import { MemoizedDerivation } from "./memoized-derivation";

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

class FunctionSelector extends DerivedProvider {
  constructor(fn: Compute, options?: Dictionary) {
    super(options);
    this.#derivation.fn = fn;
  }

  get #derivation(): MemoizedDerivation {
    return cellOf(this).derivation as MemoizedDerivation;
  }

  "~derive"(cell: Cell): void {
    new MemoizedDerivation(cell);
  }

  get "~sealed"(): boolean {
    return true;
  }

  override createChildMethod(options: Dictionary): Source {
    return new FunctionSelector(this.#derivation.fn as Compute, options);
  }

  override createTwinMethod(options: Dictionary): Source {
    return this.createChildMethod(options);
  }
}

/**
 * A selector whose function can `await`. Use `derive` unless it must wait for something that isn't
 * a provider. It follows whatever its latest run passed to `get`, and isn't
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
  if (process.env.NODE_ENV !== "production") declareOptions(FunctionSelector, "");
  assertFunction(fn, "select", options);
  shareByDefault(FunctionSelector);
  return new FunctionSelector(fn, options as Dictionary);
}
