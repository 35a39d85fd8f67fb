import { origin, paginate } from "@headwater/core";
import { computed, ref, shallowRef } from "vue";
import { useAsyncRead, useData, usePages, usePolling, useRead, useScoped, useWrite } from "./index";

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

exactly<Book[] | undefined>()(useRead(books).data.value);
exactly<boolean>()(useRead(books).loading.value);
exactly<Error | null>()(useRead(() => books.query({ id: 1 })).error.value);
exactly<Book[] | undefined>()(useData(ref(books)).value);
exactly<Book[] | undefined>()(useData(shallowRef(books)).value);
exactly<Book[] | undefined | null>()(useData(() => (isOpen ? books : null)).value);
exactly<Book[] | undefined | false>()(useData(computed(() => isOpen && books)).value);
exactly<number | undefined>()(useData(books, { select: (list) => list.length }).value);
exactly<string | undefined>()(
  useRead(
    () => books,
    () => ({ select: (list) => list[0]!.title }),
  ).data.value,
);
exactly<typeof books>()(useScoped(books));
// @ts-expect-error A book has no such field.
useData(books, { select: (list) => list[0]!.name });
// @ts-expect-error An id is not a provider.
useRead("books");
// @ts-expect-error The refs are read-only.
useRead(books).data.value = [];

exactly<Book[][] | undefined>()(usePages(feed).data.value);
exactly<boolean>()(usePages(() => feed).hasMore.value);
// @ts-expect-error It is not a feed.
usePages(books);

const add = useWrite(async (book: Book) => book.id, {
  optimistic: (edit, book) => edit(books, (list) => [...list, book]),
  queue: (book) => book.title,
});
exactly<Promise<number>>()(add.run({ id: 1, title: "Emma" }));
exactly<number | undefined>()(add.data.value);
void useWrite(() => 1).run();
// @ts-expect-error The input is a book.
void add.run("Emma");

usePolling(() => isOpen && books, ref(1000), { force: true });
// @ts-expect-error The interval is a number.
usePolling(books, "soon");

const rows = paginate(books, { next: () => undefined, items: (page) => page });
exactly<Book[]>()(usePages(() => rows.query({ open: true })).items.value);
const found = useRead(() => books, { placeholder: [], poll: ({ data }) => !data?.length && 1000 });
exactly<"pending" | "success" | "error" | "idle">()(found.status.value);
exactly<Promise<void>>()(found.refresh());
if (found.state.value.status === "success") exactly<Book[]>()(found.state.value.data);
if (found.state.value.status === "error") exactly<Error>()(found.state.value.error);
// @ts-expect-error The placeholder is of another type.
useRead(() => books, { placeholder: "none" });

exactly<Book | undefined>()(add.input.value);
useWrite(async (book: Book) => book.id, {
  confirm: (edit, id, book) => edit(books, (list) => [...list, { ...book, id }]),
  onSuccess: (...args) => exactly<[number, Book]>()(args),
});

void useAsyncRead(() => books, {
  select: (list) => list.length,
  server: false,
  onStatus: { 404: (error) => exactly<Error>()(error) },
}).then(({ data }) => exactly<number | undefined>()(data.value));
// @ts-expect-error It must be awaited.
void useAsyncRead(books).data;
