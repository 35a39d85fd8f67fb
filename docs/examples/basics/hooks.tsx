import { origin, type ReadArguments } from "@headwater/core";
import { usePages, useRead, useWrite } from "@headwater/react";
import { bookEntity, feed, patch } from "../lists";
import { type Book, books, getJson } from "../shelf";

// #region read
export function Books() {
  const { data, error } = useRead(books);
  if (error) return <p role="alert">{error.message}</p>;
  return (
    <ul>
      {data?.map((book) => (
        <li key={book.id}>{book.title}</li>
      ))}
    </ul>
  );
}
// #endregion

// #region status
export function BookCount() {
  const { status, data, error, refresh } = useRead(books);
  if (status === "error") return <button onClick={refresh}>{error.message}. Try again</button>;
  return <p>{status === "success" ? `${data.length} books` : "Loading…"}</p>;
}
// #endregion

const book = origin(({ query, signal }: ReadArguments<number>) =>
  getJson<Book>(`/books/${query}`, signal),
);

export function useBook(id: number) {
  // #region placeholder
  const { data } = useRead(book.query(id), { placeholder: bookEntity.byId(id) });
  // #endregion
  return data;
}

export function useFirstBooks() {
  // #region poll
  // Asks every two seconds, until there is a book.
  const { data } = useRead(books, { poll: (state) => (state.data?.length ? false : 2000) });
  // #endregion
  return data;
}

export function useRename(id: number) {
  // #region write
  const [rename, { pending, error, data, reset }] = useWrite(
    (title: string, { signal }) => patch(`/books/${id}`, { title }, signal),
    {
      optimistic: (edit, title) =>
        edit(books, (list) => list.map((book) => (book.id === id ? { ...book, title } : book))),
      cleans: [feed],
    },
  );
  // #endregion
  return { rename, pending, error, data, reset };
}

export function useFeed() {
  // #region pages
  const { items, hasMore, loadingMore, readMore } = usePages(feed);
  // #endregion
  return { items, hasMore, loadingMore, readMore };
}
