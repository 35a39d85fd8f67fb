import { origin, paginate } from "@headwater/core";
import { injectPages, injectRead, injectScoped, injectWrite } from "./index";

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
const feed = paginate(books, { next: () => undefined, items: (page) => page });

const found = injectRead(() => books.query({ id: 1 }), { placeholder: [], server: false });
exactly<Book[] | undefined>()(found.data());
exactly<"pending" | "success" | "error" | "idle">()(found.status());
const state = found.state();
if (state.status === "success") exactly<Book[]>()(state.data);
if (state.status === "error") exactly<Error>()(state.error);
exactly<Book[] | undefined | null>()(injectRead(() => (isOpen ? books : null)).data());
exactly<number | undefined>()(
  injectRead(
    () => books,
    () => ({ select: (list) => list.length }),
  ).data(),
);
exactly<typeof books>()(injectScoped(books));
// @ts-expect-error It takes a function that gives the provider.
injectRead(books);
// @ts-expect-error The placeholder is of another type.
injectRead(() => books, { placeholder: "none" });

exactly<Book[]>()(injectPages(() => feed).items());
exactly<Promise<Book[][]>>()(injectPages(() => feed).readMore());
// @ts-expect-error It is not a feed.
injectPages(() => books);

const add = injectWrite(async (book: Book) => book.id, {
  onSuccess: (...args) => exactly<[number, Book]>()(args),
});
exactly<Book | undefined>()(add.input());
exactly<Promise<number>>()(add.run({ id: 1, title: "Emma" }));
// @ts-expect-error The input is a book.
void add.run("Emma");
