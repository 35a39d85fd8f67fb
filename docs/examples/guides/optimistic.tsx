import { useWrite } from "headwater/react";
import { type Book, bookById, books } from "./library";

// #region rename
export const renameBook = ({ id, title }: { id: number; title: string }) =>
  bookById(id).update(
    { title },
    {
      optimistic: (edit) =>
        edit(books, (list) => list.map((book) => (book.id === id ? { ...book, title } : book))),
      queue: `book ${id}`,
    },
  );

export function TitleField({ book }: { book: Book }) {
  const [rename, { error }] = useWrite(renameBook);
  return (
    <>
      <input
        aria-label="Title"
        defaultValue={book.title}
        onBlur={(event) => rename({ id: book.id, title: event.target.value })}
      />
      {error && <p role="alert">Couldn't rename the book.</p>}
    </>
  );
}
// #endregion

// #region add
let lastDraftId = 0;

export function addBook(draft: Omit<Book, "id">) {
  const row = { ...draft, id: --lastDraftId }; // Negative, until the server gives a real one.
  return books.create(draft, { optimistic: (edit) => edit(books, (list) => [...list, row]) });
}
// #endregion

// #region confirm
export function addAndConfirm(draft: Omit<Book, "id">) {
  const row = { ...draft, id: --lastDraftId };
  return books.create<Book>(draft, {
    optimistic: (edit) => edit(books, (list) => [...list, row]),
    confirm: (edit, saved) => edit(books, (list) => [...list, saved]),
  });
}
// #endregion

// #region each
export const deleteBook = (id: number) =>
  bookById(id).delete(undefined, {
    optimistic: (edit) => edit.each(books, (list) => list.filter((book) => book.id !== id)),
    removes: [bookById(id)],
  });
// #endregion
