import type { Context } from "../engine/plugin";
import type { Source } from "../engine/source";
import { assertFunction, warnOnce } from "../values/errors";
import type { Parsed, Parser } from "../values/parse";
import type { Dictionary } from "../values/plain";
import type { ProviderOptions } from "./options";
import { origin, type ParsedOptions } from "./origin";
import type { Provider } from "./provider";
import type { RetryOptions } from "./retries";

/** What a `queryFn` is called with. */
export interface QueryFunctionContext<Key> {
  queryKey: Key;
  signal: AbortSignal;
  meta: Record<string, unknown> | undefined;
  /** There is no `QueryClient`. The field lets functions that are typed for one compile. */
  client: never;
}

/** The part of TanStack Query's options that `fromQueryOptions` heeds. */
export interface QueryOptions<Data, Key = readonly unknown[]> {
  queryKey: Key;
  /** Generators type it as optional, or as TanStack's `skipToken`. A read needs a function. */
  queryFn?: ((context: QueryFunctionContext<Key>) => Data | PromiseLike<Data>) | symbol | undefined;
  meta?: Record<string, unknown> | undefined;
}

/** Gives the options for one query. */
export type QueryOptionsFactory<Data, Query, Key> = (
  query: Query,
  extra: { context: Context },
) => QueryOptions<Data, Key>;

/** For development only. tRPC marks its options with `trpc`, which asks for nothing. */
function warnOfUnheeded(root: Source, given: object): void {
  const names = Object.entries(given)
    .filter(([name, value]) => value !== undefined && !/^(queryKey|queryFn|meta|trpc)$/.test(name))
    .map(([name]) => name);
  if (!names.length) return;
  warnOnce(
    root,
    `"${root.id}" uses only queryKey, queryFn and meta, and ignores ${names.join(", ")}. Give ` +
      "options such as staleTime and retries to fromQueryOptions, as its second argument.",
  );
}

/**
 * An origin from a function that gives TanStack Query's `{ queryKey, queryFn }`, as tRPC, Hey API,
 * Orval and oRPC make them. Its data is cached by its own query, and not by `queryKey`.
 *
 * @example
 * const user = fromQueryOptions((id: number) => trpc.user.byId.queryOptions(id), { id: "user" });
 * await user.query(7).read();
 */
export function fromQueryOptions<
  Raw,
  P extends Parser<unknown, Raw>,
  Query = Dictionary,
  Key = readonly unknown[],
>(
  factory: QueryOptionsFactory<Raw, Query, Key>,
  options: ParsedOptions<P, NoInfer<Query>> & RetryOptions,
): Provider<Parsed<P>, Query, RetryOptions>;
export function fromQueryOptions<Data, Query = Dictionary, Key = readonly unknown[]>(
  factory: QueryOptionsFactory<Data, Query, Key>,
  options?: ProviderOptions<NoInfer<Data>, NoInfer<Query>> & RetryOptions,
): Provider<Data, Query, RetryOptions>;
export function fromQueryOptions(
  factory: QueryOptionsFactory<unknown, Dictionary, unknown>,
  options?: object,
): Source {
  assertFunction(factory, "fromQueryOptions", options);
  const root: Source = origin((args) => {
    const given = factory(args.query, { context: args.context });
    const { queryKey, queryFn, meta } = given ?? {};
    assertFunction(queryFn, "the queryFn for fromQueryOptions", root);
    if (process.env.NODE_ENV !== "production") warnOfUnheeded(root, given);
    const context = {
      queryKey,
      meta,
      // As in TanStack Query, a read that nobody needs is aborted only if it took its signal.
      get signal() {
        return args.signal;
      },
    };
    return (queryFn as (context: object) => unknown)(context);
  }, options);
  return root;
}
