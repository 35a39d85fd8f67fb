import { useMutation, useQuery, useQueryClient } from "@tanstack/react-query";
import { api, type Book, renamed } from "./api";

// #region hooks
export const useBooks = () =>
  useQuery({ queryKey: ["books"], queryFn: ({ signal }) => api.books(signal) }).data;

export const useBook = (id: number) =>
  useQuery({ queryKey: ["book", id], queryFn: ({ signal }) => api.book(id, signal) }).data;

export function useRename() {
  const client = useQueryClient();
  return useMutation({
    mutationFn: api.rename,
    async onMutate(change) {
      await client.cancelQueries({ queryKey: ["books"] });
      const before = client.getQueryData<Book[]>(["books"]);
      client.setQueryData<Book[]>(["books"], (list) => list && renamed(list, change));
      return { before };
    },
    onError: (_error, _change, saved) => client.setQueryData(["books"], saved?.before),
    onSuccess(_book, { id }) {
      client.invalidateQueries({ queryKey: ["books"] });
      client.invalidateQueries({ queryKey: ["book", id] });
    },
  }).mutateAsync;
}
// #endregion
