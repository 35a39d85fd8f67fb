import useSWR, { useSWRConfig } from "swr";
import { api, type Book, renamed } from "./api";

// #region hooks
export const useBooks = () => useSWR("books", () => api.books()).data;

export const useBook = (id: number) => useSWR(["book", id], () => api.book(id)).data;

export function useRename() {
  const { mutate } = useSWRConfig();
  return async (change: Book) => {
    await mutate<Book[], Book>("books", api.rename(change), {
      optimisticData: (list = []) => renamed(list, change),
      populateCache: false,
    });
    await mutate(["book", change.id]);
  };
}
// #endregion
