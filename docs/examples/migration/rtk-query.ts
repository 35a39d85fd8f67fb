import { createApi, fetchBaseQuery } from "@reduxjs/toolkit/query/react";
import { type Book, renamed, server } from "./api";

// #region hooks
export const library = createApi({
  baseQuery: fetchBaseQuery({ baseUrl: server.url }),
  tagTypes: ["Books", "Book"],
  endpoints: (build) => ({
    books: build.query<Book[], void>({ query: () => "/books", providesTags: ["Books"] }),
    book: build.query<Book, number>({
      query: (id) => `/books/${id}`,
      providesTags: (_book, _error, id) => [{ type: "Book", id }],
    }),
    rename: build.mutation<Book, Book>({
      query: ({ id, title }) => ({ url: `/books/${id}`, method: "PATCH", body: { title } }),
      invalidatesTags: (_book, error, { id }) => (error ? [] : ["Books", { type: "Book", id }]),
      async onQueryStarted(change, { dispatch, queryFulfilled }) {
        const patch = dispatch(
          library.util.updateQueryData("books", undefined, (list) => renamed(list, change)),
        );
        await queryFulfilled.catch(() => patch.undo());
      },
    }),
  }),
});

export const useBooks = () => library.useBooksQuery().data;
export const useBook = (id: number) => library.useBookQuery(id).data;
export const useRename = () => library.useRenameMutation()[0];
// #endregion
