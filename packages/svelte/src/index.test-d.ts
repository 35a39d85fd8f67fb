import { origin, paginate, type State } from "@headwater/core";
import { fromStore, type Readable } from "svelte/store";
import type { MaybeProvider, StateFor } from "./index";
import { usePages, usePolling, useRead, useScoped, useWrite } from "./index";

type Book = { id: number; title: string };
type Same<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
/** Compiles only if the value has exactly the expected type. */
declare function exactly<Expected>(): <Actual>(
  value: Actual,
  ...proof: Same<Actual, Expected> extends true ? [] : [never]
) => void;

declare const isOpen: boolean;
const books = origin(async (): Promise<Book[]> => []);
const feed = paginate(books, { next: () => undefined });

// A provider is a store.
books satisfies Readable<State<Book[]>>;
exactly<Book[] | undefined>()(fromStore(books).current.data);

exactly<Book[] | undefined>()(useRead(books).data);
exactly<boolean>()(useRead(() => books).loading);
exactly<Error | null>()(useRead(() => books.query({ id: 1 })).error);
exactly<Book[] | undefined | null>()(useRead(() => (isOpen ? books : null)).data);
exactly<number | undefined>()(useRead(() => books, { select: (list) => list.length }).data);
exactly<string | undefined>()(
  useRead(
    () => books,
    () => ({ select: (list) => list[0]!.title }),
  ).data,
);
exactly<typeof books>()(useScoped(books));
// @ts-expect-error A book has no such field.
useRead(() => books, { select: (list) => list[0]!.name });
// @ts-expect-error An id is not a provider.
useRead(() => "books");
// @ts-expect-error The properties are read-only.
useRead(books).data = [];

exactly<Book[][] | undefined>()(usePages(() => feed).data);
exactly<boolean>()(usePages(feed).hasMore);
// @ts-expect-error It is not a feed.
usePages(() => books);

const add = useWrite(async (book: Book) => book.id, {
  optimistic: (edit, book) => edit(books, (list) => [...list, book]),
  queue: (book) => book.title,
});
exactly<Promise<number>>()(add.run({ id: 1, title: "Emma" }));
exactly<number | undefined>()(add.data);
void useWrite(() => 1).run();
// @ts-expect-error The input is a book.
void add.run("Emma");

usePolling(
  () => isOpen && books,
  () => 1000,
  { force: true },
);
// @ts-expect-error The interval is a number.
usePolling(books, "soon");

const rows = paginate(books, { next: () => undefined, items: (page) => page });
exactly<Book[]>()(usePages(() => rows.query({ open: true })).items);
const found = useRead(() => books, { placeholder: [], poll: ({ data }) => !data?.length && 1000 });
exactly<"pending" | "success" | "error" | "idle">()(found.status);
exactly<Promise<void>>()(found.refresh());
if (found.status === "success") exactly<Book[]>()(found.data);
if (found.status === "error") exactly<Error>()(found.error);
// @ts-expect-error The placeholder is of another type.
useRead(() => books, { placeholder: "none" });

exactly<Book | undefined>()(add.input);
useWrite(async (book: Book) => book.id, {
  confirm: (edit, id, book) => edit(books, (list) => [...list, { ...book, id }]),
  onSuccess: (...args) => exactly<[number, Book]>()(args),
});

// A wrapper that was written for the released types still compiles.
export const useOwn = <P extends MaybeProvider>(provider: P): StateFor<P> => useRead(provider);
