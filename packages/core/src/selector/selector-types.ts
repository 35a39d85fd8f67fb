import type { Source } from "../engine/source";
import type { ProviderOptions } from "../provider/options";
import type { Provider } from "../provider/provider";
import type { Parsed, Parser } from "../values/parse";
import type { Dictionary } from "../values/plain";
import type { CaughtDependency } from "./dependency";

/** The result that a dependency of any form gives. */
export type Resolved<D> = 0 extends 1 & D
  ? D
  : D extends Source<infer Data>
    ? Data
    : D extends (...args: never) => infer Returned
      ? Resolved<Returned>
      : D extends PromiseLike<infer Value>
        ? Resolved<Value>
        : D extends CaughtDependency<infer Inner, infer Fallback>
          ? OrFallback<Inner, Fallback>
          : D extends readonly unknown[]
            ? ResolvedList<D>
            : D;

type ResolvedList<D extends readonly unknown[]> = number extends D["length"]
  ? Resolved<D[number]>[]
  : { -readonly [At in keyof D]: Resolved<D[At]> };

type OrFallback<D, Fallback> = D extends (...args: never) => infer Returned
  ? OrFallback<Returned, Fallback>
  : D extends readonly unknown[]
    ? { -readonly [At in keyof D]: OrFallback<D[At], Fallback> }
    : Resolved<D> | Resolved<Fallback>;

/** Any value. Naming a tuple makes an array literal infer as one, without making it read-only. */
type Anything = [] | NonNullable<unknown> | null | undefined | void;

type Step<Returned, Query, Results extends unknown[]> = (
  query: Query,
  ...results: Results
) => Returned;

/** A dependency that comes to `D`. The last member only gives functions in arrays their types. */
type Dependency<D, Query, Results extends unknown[]> =
  | Step<D, Query, Results>
  | D
  | (D & readonly (Step<unknown, Query, Results> | NonNullable<unknown>)[]);

export interface SelectorOptions<Data = unknown, Query = Dictionary> extends ProviderOptions<
  Data,
  Query
> {
  /** Gives a child's whole query, in place of the shallow merge. */
  getChildQueryMethod?(query: Partial<Query>, current: Query): Query;
}

type Result<Last, P> = [P] extends [never] ? Resolved<Last> : Parsed<P>;

/** Options, and never one of the forms of a dependency. */
type LastArgument<Last, P, Query> = Omit<
  SelectorOptions<NoInfer<Result<Last, P>>, NoInfer<Query>>,
  "parse"
> & { parse?: P; read?: never; then?: never; catch?: never; length?: never } & Dictionary;

/** A provider whose data is worked out from its dependencies. */
export interface Selector<Data = unknown, Query = Dictionary> extends Provider<Data, Query> {
  /** The dependencies as they were given. */
  readonly dependencies: readonly unknown[];
}

/** Infers through eight dependencies. The last form serves longer lists and subclasses. */
export interface SelectorConstructor {
  new <A extends Anything, P extends Parser<unknown, never> = never, Query = Dictionary>(
    a: Dependency<A, Query, []>,
    options?: LastArgument<A, P, Query>,
  ): Selector<Result<A, P>, Query>;
  new <
    A extends Anything,
    B extends Anything,
    P extends Parser<unknown, never> = never,
    Query = Dictionary,
  >(
    a: Dependency<A, Query, []>,
    b: Dependency<B, Query, [Resolved<A>]>,
    options?: LastArgument<B, P, Query>,
  ): Selector<Result<B, P>, Query>;
  new <
    A extends Anything,
    B extends Anything,
    C extends Anything,
    P extends Parser<unknown, never> = never,
    Query = Dictionary,
  >(
    a: Dependency<A, Query, []>,
    b: Dependency<B, Query, [Resolved<A>]>,
    c: Dependency<C, Query, [Resolved<A>, Resolved<B>]>,
    options?: LastArgument<C, P, Query>,
  ): Selector<Result<C, P>, Query>;
  new <
    A extends Anything,
    B extends Anything,
    C extends Anything,
    D extends Anything,
    P extends Parser<unknown, never> = never,
    Query = Dictionary,
  >(
    a: Dependency<A, Query, []>,
    b: Dependency<B, Query, [Resolved<A>]>,
    c: Dependency<C, Query, [Resolved<A>, Resolved<B>]>,
    d: Dependency<D, Query, [Resolved<A>, Resolved<B>, Resolved<C>]>,
    options?: LastArgument<D, P, Query>,
  ): Selector<Result<D, P>, Query>;
  new <
    A extends Anything,
    B extends Anything,
    C extends Anything,
    D extends Anything,
    E extends Anything,
    P extends Parser<unknown, never> = never,
    Query = Dictionary,
  >(
    a: Dependency<A, Query, []>,
    b: Dependency<B, Query, [Resolved<A>]>,
    c: Dependency<C, Query, [Resolved<A>, Resolved<B>]>,
    d: Dependency<D, Query, [Resolved<A>, Resolved<B>, Resolved<C>]>,
    e: Dependency<E, Query, [Resolved<A>, Resolved<B>, Resolved<C>, Resolved<D>]>,
    options?: LastArgument<E, P, Query>,
  ): Selector<Result<E, P>, Query>;
  new <
    A extends Anything,
    B extends Anything,
    C extends Anything,
    D extends Anything,
    E extends Anything,
    F extends Anything,
    P extends Parser<unknown, never> = never,
    Query = Dictionary,
  >(
    a: Dependency<A, Query, []>,
    b: Dependency<B, Query, [Resolved<A>]>,
    c: Dependency<C, Query, [Resolved<A>, Resolved<B>]>,
    d: Dependency<D, Query, [Resolved<A>, Resolved<B>, Resolved<C>]>,
    e: Dependency<E, Query, [Resolved<A>, Resolved<B>, Resolved<C>, Resolved<D>]>,
    f: Dependency<F, Query, [Resolved<A>, Resolved<B>, Resolved<C>, Resolved<D>, Resolved<E>]>,
    options?: LastArgument<F, P, Query>,
  ): Selector<Result<F, P>, Query>;
  new <
    A extends Anything,
    B extends Anything,
    C extends Anything,
    D extends Anything,
    E extends Anything,
    F extends Anything,
    G extends Anything,
    P extends Parser<unknown, never> = never,
    Query = Dictionary,
  >(
    a: Dependency<A, Query, []>,
    b: Dependency<B, Query, [Resolved<A>]>,
    c: Dependency<C, Query, [Resolved<A>, Resolved<B>]>,
    d: Dependency<D, Query, [Resolved<A>, Resolved<B>, Resolved<C>]>,
    e: Dependency<E, Query, [Resolved<A>, Resolved<B>, Resolved<C>, Resolved<D>]>,
    f: Dependency<F, Query, [Resolved<A>, Resolved<B>, Resolved<C>, Resolved<D>, Resolved<E>]>,
    g: Dependency<
      G,
      Query,
      [Resolved<A>, Resolved<B>, Resolved<C>, Resolved<D>, Resolved<E>, Resolved<F>]
    >,
    options?: LastArgument<G, P, Query>,
  ): Selector<Result<G, P>, Query>;
  new <
    A extends Anything,
    B extends Anything,
    C extends Anything,
    D extends Anything,
    E extends Anything,
    F extends Anything,
    G extends Anything,
    H extends Anything,
    P extends Parser<unknown, never> = never,
    Query = Dictionary,
  >(
    a: Dependency<A, Query, []>,
    b: Dependency<B, Query, [Resolved<A>]>,
    c: Dependency<C, Query, [Resolved<A>, Resolved<B>]>,
    d: Dependency<D, Query, [Resolved<A>, Resolved<B>, Resolved<C>]>,
    e: Dependency<E, Query, [Resolved<A>, Resolved<B>, Resolved<C>, Resolved<D>]>,
    f: Dependency<F, Query, [Resolved<A>, Resolved<B>, Resolved<C>, Resolved<D>, Resolved<E>]>,
    g: Dependency<
      G,
      Query,
      [Resolved<A>, Resolved<B>, Resolved<C>, Resolved<D>, Resolved<E>, Resolved<F>]
    >,
    h: Dependency<
      H,
      Query,
      [Resolved<A>, Resolved<B>, Resolved<C>, Resolved<D>, Resolved<E>, Resolved<F>, Resolved<G>]
    >,
    options?: LastArgument<H, P, Query>,
  ): Selector<Result<H, P>, Query>;
  new (...dependencies: Dependency<unknown, Dictionary, unknown[]>[]): Selector;
  readonly prototype: Selector;
}
