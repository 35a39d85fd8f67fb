// #region recipe
import { fromQueryOptions, write } from "@headwater/core";
import { QueryClient } from "@tanstack/react-query";
import { createTRPCClient, httpBatchLink } from "@trpc/client";
import { createTRPCOptionsProxy } from "@trpc/tanstack-react-query";
import type { AppRouter } from "./trpc-server";
// #endregion

export function connect(url: string) {
  // #region recipe
  const client = createTRPCClient<AppRouter>({ links: [httpBatchLink({ url })] });
  const trpc = createTRPCOptionsProxy<AppRouter>({ client, queryClient: new QueryClient() });

  const books = fromQueryOptions(() => trpc.book.list.queryOptions(), { id: "books" });
  const book = fromQueryOptions(
    (id: number) => trpc.book.byId.queryOptions(id, { trpc: { abortOnUnmount: true } }),
    { id: "book" },
  );

  const rename = (id: number, title: string) =>
    write(({ signal }) => client.book.rename.mutate({ id, title }, { signal }), {
      cleans: [books, book.query(id)],
    });
  // #endregion
  return { books, book, rename };
}
