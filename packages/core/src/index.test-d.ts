import { z } from "zod";
import {
  batch,
  catchDependency,
  createScope,
  entity,
  origin,
  paginate,
  Provider,
  type ReadArguments,
  select,
  Selector,
  type Source,
  write,
} from "./index";

type Same<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

/** `gives<Data>()(provider, true)` compiles only if the provider's data is exactly `Data`. */
const gives =
  <Expected>() =>
  <Data>(_provider: Source<Data>, _same: Same<Data, Expected>) => {};

interface Book {
  id: number;
  title: string;
}

const books = origin(async (): Promise<Book[]> => [], { initialState: { data: [] } });
const count = origin(() => 1);
gives<Book[]>()(books, true);
// @ts-expect-error The check itself can fail.
gives<string>()(books, true);
// @ts-expect-error An option is misspelt.
origin(() => 1, { cacheTim: 5 });

// Selector
gives<string[]>()(new Selector(books, (_query, list) => list.map((book) => book.title)), true);
gives<Book[]>()(new Selector(books, { id: "all" }), true);
gives<number>()(new Selector(books, count), true);
gives<number>()(
  new Selector(
    () => books,
    async () => count,
    { cacheTime: 5 },
  ),
  true,
);
const pair = new Selector([books, () => count]);
gives<[Book[], number]>()(pair, true);
gives<number>()(new Selector([books, count], (_query, [list, n]) => list.length + n), true);
gives<Book[] | null>()(new Selector(catchDependency(books, () => null)), true);
gives<{ total: number }>()(new Selector(count, (_query, total) => ({ total })), true);
gives<number>()(
  new Selector(
    count,
    count,
    count,
    count,
    count,
    count,
    books,
    (_q, a, _b, _c, _d, _e, f, g) => a + f + g.length,
  ),
  true,
);
gives<unknown>()(new Selector(count, count, count, count, count, count, count, count, count), true);
// @ts-expect-error A field is misspelt.
new Selector(books, (_query, list) => list[0]?.titel);

const titled = new Selector(books, (query: { title: string }, list) =>
  list.find((book) => book.title === query.title),
);
titled.query({ title: "Emma" });
// @ts-expect-error A query's value has the wrong type.
titled.query({ title: 1 });

export class Everything extends Selector {
  constructor() {
    super(books, count, { id: "everything" });
  }
}

// select
const joined = select(async ({ get }) => {
  const [list, n] = await get([books, count]);
  // @ts-expect-error A field is misspelt.
  void list[0]?.titel;
  return { list, n };
});
gives<{ list: Book[]; n: number }>()(joined, true);

// parse
const schema = z.object({ id: z.number() });
gives<{ id: number }>()(
  origin((): unknown => ({}), { parse: schema }),
  true,
);
gives<number>()(
  origin(() => "text", { parse: (raw) => raw.length }),
  true,
);
gives<{ id: number }>()(
  select((): unknown => ({}), { parse: schema }),
  true,
);

// Queries
const library = origin(({ query }: ReadArguments<{ id: number; author: string }>): Book[] => [
  { id: query.id, title: "" },
])
  .withQuery("byAuthor", (author: string) => ({ author }))
  .withQuery("byId", (id: number) => ({ id }), { parse: schema })
  .withQuery("classics", () => ({ author: "Homer" }));
gives<Book[]>()(library.queries.byAuthor("Austen").queries.classics(), true);
gives<{ id: number }>()(library.queries.byId(7), true);
gives<Book>()(library.query<Book>({ id: 7 }), true);
gives<Book[]>()(createScope().get(library).queries.classics(), true);
// @ts-expect-error A query's name is misspelt.
library.queries.byAuthr("Austen");
// @ts-expect-error A named query's argument has the wrong type.
library.queries.byId("7");
// @ts-expect-error A query has an unknown key.
library.query({ autor: "Austen" });

// Subclasses
class Clock extends Provider<number, { zone: string }, { offset?: number }> {
  override readMethod(): number {
    return this.options.offset ?? this.queryValue.zone.length;
  }
}
gives<number>()(new Clock({ offset: 1 }).query({ zone: "UTC" }), true);
new Clock().on("tick", (time: number) => time);

// Writes and lists
void write(() => 1, {
  optimistic: (edit) => edit(books, (list) => list.slice(1)),
  cleans: [count, "tag"],
});
// @ts-expect-error An edit changes the data's type.
void write(() => 1, { optimistic: (edit) => edit(books, (list) => list.length) });
// @ts-expect-error A mock gives other data.
createScope().mock(books, () => 1);
gives<Book[][]>()(paginate(library, { next: (page) => ({ id: page.length }) }), true);
gives<string>()(
  batch((queries: { id: number }[]) => queries.map(({ id }) => (id ? String(id) : new Error()))),
  true,
);
entity<Book>({ key: (book) => book.id, in: [books] })
  .byId(7)
  .setData((book) => ({ ...book, title: "" }));

// The context
declare module "./index" {
  interface Context {
    locale?: string;
  }
}
gives<string | undefined>()(
  origin(({ context }) => context.locale),
  true,
);
