import { origin, type ReadArguments } from "@headwater/core";
import { useRead, useWrite } from "@headwater/react";
import { api, renamed } from "./api";

// #region hooks
const books = origin(({ signal }) => api.books(signal));
const book = origin(({ query, signal }: ReadArguments<{ id: number }>) =>
  api.book(query.id, signal),
);

export const useBooks = () => useRead(books).data;
export const useBook = (id: number) => useRead(book.query({ id })).data;

export const useRename = () =>
  useWrite(api.rename, {
    optimistic: (edit, change) => edit(books, (list) => renamed(list, change)),
    cleans: ({ id }) => [book.query({ id })],
  })[0];
// #endregion
