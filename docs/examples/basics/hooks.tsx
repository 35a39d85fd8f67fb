import { usePages, useRead, useWrite } from "@headwater/react";
import { feed, patch } from "../lists";
import { books } from "../shelf";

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
  const { data: pages, hasMore, loadingMore, readMore } = usePages(feed);
  // #endregion
  return { pages, hasMore, loadingMore, readMore };
}
