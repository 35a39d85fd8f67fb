import { Fetch } from "@headwater/http";
import { useRead, useWrite } from "@headwater/react";
import { type Book, renamed, server } from "./api";

// #region hooks
const books = new Fetch<Book[]>({ baseUrl: server.url, url: "/books" });
const book = new Fetch<Book>({ baseUrl: server.url, url: "/books/:id", cleans: [books] });
const byId = (id: number) => book.query({ urlParams: { id } });

const rename = (change: Book) =>
  byId(change.id).update(
    { title: change.title },
    { optimistic: (edit) => edit(books, (list) => renamed(list, change)) },
  );

export const useBooks = () => useRead(books).data;
export const useBook = (id: number) => useRead(byId(id)).data;
export const useRename = () => useWrite(rename)[0];
// #endregion
