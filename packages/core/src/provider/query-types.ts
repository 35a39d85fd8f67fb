import type { Provider } from "./provider";

/** What `withQuery` records of a named query. `Data` is `never` unless the query retypes it. */
export interface NamedQueryType<Name extends string, Args extends unknown[], Data> {
  /** Only a type: no such property exists. */
  readonly "~queries": Record<Name, { args: Args; data: Data }>;
}

/** The class `P`, with its own methods, as a provider of other data. */
export type Retyped<P, Data> = Provider<Data, P extends { queryValue: infer Q } ? Q : never> &
  Omit<P, keyof Provider>;

/** Exactly the queries given to `withQuery`. A provider that was given none may have any. */
export type QueriesOf<P> = P extends { "~queries": infer Named }
  ? {
      [Name in keyof Named]: Named[Name] extends {
        args: infer Args extends unknown[];
        data: infer Data;
      }
        ? (...args: Args) => [Data] extends [never] ? P : Retyped<P, Data>
        : never;
    }
  : Record<string, (value?: unknown) => P>;
