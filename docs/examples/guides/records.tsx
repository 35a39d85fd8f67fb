import { entity } from "headwater";
import { Fetch } from "headwater/http";
import { useRead } from "headwater/react";
import { api, type Book } from "./library";

// #region entity
export const books = new Fetch<Book[]>({ ...api, url: "/books" });
const book = new Fetch<Book>({ ...api, url: "/books/:id" });
export const bookById = (id: number) => book.query({ urlParams: { id } });

const bookEntity = entity<Book>({ key: ({ id }) => id, in: [books, book] });

export const renameBook = ({ id, title }: { id: number; title: string }) =>
  bookById(id).update<Book>(
    { title },
    {
      optimistic: (edit) => edit(bookEntity.byId(id), (old) => ({ ...old, title })),
      confirm: (edit, saved) => edit(bookEntity.byId(id), () => saved),
      queue: `book ${id}`,
    },
  );
// #endregion

// #region remove
export const deleteBook = (id: number) =>
  bookById(id).delete(undefined, {
    optimistic: (edit) => edit.remove(bookEntity.byId(id)),
    removes: [bookById(id)],
  });
// #endregion

// #region placeholder
export function BookPage({ id }: { id: number }) {
  const { data } = useRead(bookById(id), { placeholder: bookEntity.byId(id) });
  return <h1>{data?.title}</h1>;
}
// #endregion
