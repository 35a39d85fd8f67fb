import { origin, type ReadArguments } from "@headwater/core";
import { useData, useWrite } from "@headwater/react";
import { api, renamed } from "./api";

// #region hooks
const books = origin(({ signal }) => api.books(signal));
const book = origin(({ query, signal }: ReadArguments<{ id: number }>) =>
  api.book(query.id, signal),
);

export const useBooks = () => useData(books);
export const useBook = (id: number) => useData(book.query({ id }));

export const useRename = () =>
  useWrite(api.rename, {
    optimistic: (edit, change) => edit(books, (list) => renamed(list, change)),
    cleans: ({ id }) => [book.query({ id })],
  })[0];
// #endregion
