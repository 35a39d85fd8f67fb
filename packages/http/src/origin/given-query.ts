/** An object that is no list, `Map` or `URLSearchParams`. */
type Fields = object & { [Symbol.iterator]?: never };

/**
 * A query as a caller gives it. TypeScript lets no interface pass for a `Record`, so where one is
 * wanted, any object of fields is taken too. The values of an object literal are still checked.
 */
export type GivenQuery<Query> =
  | Partial<Query>
  | {
      [Key in keyof Query]?:
        Query[Key] | (string extends keyof NonNullable<Query[Key]> ? Fields : never);
    };
