import {
  activity,
  batch,
  createScope,
  derive,
  entity,
  onError,
  origin,
  paginate,
  type ReadArguments,
  write,
} from "@headwater/core";
import { useRead } from "@headwater/react";

type Book = { id: number; title: string; year: number };
type Page = { rows: Book[]; nextCursor?: string };

declare const api: {
  books(signal: AbortSignal): Promise<Book[]>;
  book(id: number): Promise<Book>;
  booksById(ids: number[], signal: AbortSignal): Promise<Book[]>;
  page(cursor?: string): Promise<Page>;
  remove(id: number, signal: AbortSignal): Promise<void>;
};
declare const id: number;
declare const token: string;

// #region provider
const books = origin(({ signal }) => api.books(signal), { id: "books" });

await books.read(); // Calls the function.
await books.read(); // Gives the cached data.
books.cleanCache(); // The next read calls the function again.
// #endregion

const book = origin(({ query }: ReadArguments<number>) => api.book(query));

// #region derive
const titles = derive(({ get }) => get(books).map((book) => book.title));
// #endregion

// #region hook
function Count() {
  const { status, data } = useRead(books, { select: (list) => list.length, poll: 60_000 });
  return <p>{status === "success" ? `${data} books` : "…"}</p>;
}
// #endregion

// #region write
await write(({ signal }) => api.remove(id, signal), {
  optimistic: (edit) => edit(books, (list) => list.filter((each) => each.id !== id)),
  removes: [book.query(id)],
});
// #endregion

// #region entity
const bookEntity = entity<Book>({ key: ({ id }) => id, in: [books, book] });

await book.query(2).read(); // If the title has changed, the row in `books` changes too.
// #endregion

// #region feed
const page = origin(({ query }: ReadArguments<{ cursor?: string }>) => api.page(query.cursor));

const feed = paginate(page, {
  next: ({ nextCursor }) => (nextCursor ? { cursor: nextCursor } : undefined),
  items: ({ rows }) => rows,
});

await feed.read(); // the first page
await feed.readMore(); // the first two pages
// #endregion

// #region batch
const record = batch((ids: number[], { signal }) => api.booksById(ids, signal));

await Promise.all([record.query(1).read(), record.query(2).read()]); // one request
// #endregion

// #region activity
activity.subscribe(({ data }) => (document.title = data?.writes.length ? "Saving…" : "Library"));

onError(({ error, provider }) => console.error(provider?.id, error));
// #endregion

// #region scope
const scope = createScope({ context: { token } });

await scope.get(books).read(); // cached in this scope only
scope.dispose();
// #endregion
