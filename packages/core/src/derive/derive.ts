import { cellOf } from "../engine/cell";
import type { Cell, Observer } from "../engine/model";
import type { Context } from "../engine/plugin";
import { engine } from "../engine/shared";
import { readOnlyError } from "../engine/set-data";
import type { CleanOptions, DataOf, Source } from "../engine/source";
import type { State } from "../engine/state";
import { declareOptions } from "../provider/check-options";
import type { ProviderOptions } from "../provider/options";
import type { Provider } from "../provider/provider";
import { DerivedProvider } from "../selector/derived-provider";
import { assertFunction, HeadwaterError } from "../values/errors";
import type { Dictionary } from "../values/plain";
import { DeriveDerivation } from "./derive-derivation";
import { noteChange, noteClean } from "./joint-cleans";
import { stateAtHand } from "./local";
import { flush, markAfter, scheduler } from "./scheduler";
import type { View } from "./view";

/** Gives a provider's data and records the dependency. If there is none yet, it stops the function. */
export interface DeriveGet {
  <Data>(provider: Source<Data>): Data;
  <const List extends readonly Source[]>(
    providers: List,
  ): { -readonly [At in keyof List]: DataOf<List[At]> };
  /** A provider's state now. It is read and followed, but never holds this selector up. */
  state<Data>(provider: Source<Data>): State<Data>;
}

/** What a `derive`'s function is given. */
export interface DeriveArguments<Query = Dictionary> {
  readonly get: DeriveGet;
  readonly query: Query;
  readonly context: Context;
}

/** The options of `derive`. It has no state or cache of its own to start, parse or expire. */
export type DeriveOptions<Data = unknown, Query = Dictionary> = Omit<
  ProviderOptions<Data, Query>,
  "parse" | "initialState"
>;

type Compute<Data = unknown, Query = Dictionary> = (args: DeriveArguments<Query>) => Data;

const observer: Observer = {
  isLooking() {
    const view = scheduler.path.at(-1) as View | undefined;
    return !!view && !view.demand.isActive && !view.cell.runs;
  },
  cleaned: noteClean,
  changed(cell, change, previous) {
    noteChange(cell, change, previous);
    // For a `derive` itself this is a `resetState`, after which its function must give the state again.
    markAfter(cell, change);
    return scheduler.marked.length ? flush : undefined;
  },
  stateAtHand,
};

class Derive extends DerivedProvider {
  constructor(fn: Compute, options?: Dictionary) {
    super(options);
    this.#derivation.fn = fn;
  }

  get #derivation(): DeriveDerivation {
    return cellOf(this).derivation as DeriveDerivation;
  }

  "~derive"(cell: Cell): void {
    new DeriveDerivation(cell);
  }

  get "~sealed"(): boolean {
    return true;
  }

  "~edit"(): never {
    throw readOnlyError(cellOf(this));
  }

  override cleanDependenciesCache(options?: CleanOptions): void {
    // A view knows its sources only once it has been looked at.
    this.#derivation.view?.refresh();
    super.cleanDependenciesCache(options);
  }

  override createChildMethod(options: Dictionary): Source {
    return new Derive(this.#derivation.fn as Compute, options);
  }

  override createTwinMethod(options: Dictionary): Source {
    return this.createChildMethod(options);
  }
}

/**
 * Makes a provider that filters, joins or totals others. `get` gives a source's data, and fetches it
 * if need be. The result changes in the same step as its sources' data, and is
 * there in the first render if theirs is. The function must be pure.
 *
 * @example
 * const unread = derive(({ get }) => get(books).filter((book) => !book.read));
 */
export function derive<Data, Query = Dictionary>(
  fn: Compute<Data, Query> & NotAsync<Extract<Data, PromiseLike<unknown>>>,
  options?: DeriveOptions<NoInfer<Data>, NoInfer<Query>>,
): Provider<Data, Query, unknown> {
  if (process.env.NODE_ENV !== "production") declareOptions(Derive, "");
  assertFunction(fn, "derive", options);
  for (const name of ["parse", "initialState"]) {
    if ((options as Dictionary | undefined)?.[name] === undefined) continue;
    const cure = `derive has no option "${name}". Give it to a source, or use select`;
    throw new HeadwaterError("INVALID_OPTIONS", options!.id, cure);
  }
  engine.observer ??= observer;
  return new Derive(fn as Compute, options as Dictionary) as never;
}

/** Refuses a function that may return a promise, but not one that returns `never` or is untyped. */
type NotAsync<Data> = 0 extends 1 & Data
  ? unknown
  : [Data] extends [never]
    ? unknown
    : "derive can't wait for a promise. Use select.";
