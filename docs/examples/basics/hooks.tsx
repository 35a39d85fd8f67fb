import { useWrite } from "@headwater/react";
import { patch } from "../patch";
import { books } from "../shelf";

export function useRename(id: number) {
  // #region write
  const [rename, { pending, error, data, reset }] = useWrite(
    (title: string, { signal }) => patch(`/books/${id}`, { title }, signal),
    {
      optimistic: (edit, title) =>
        edit(books, (list) => list.map((book) => (book.id === id ? { ...book, title } : book))),
      queue: `book ${id}`,
    },
  );
  // #endregion
  return { rename, pending, error, data, reset };
}
