import { fromQueryOptions } from "@headwater/core";
import { infiniteQueryOptions, queryOptions } from "@tanstack/react-query";
import { z } from "zod";
import * as graphql from "./graphql";
import * as hono from "./hono";
import * as trpc from "./trpc";
import { typeOf } from "./type-of";

type Book = { id: number; title: string };

const { book, books } = trpc.connect("");
typeOf(book.query(7).read()).is<Promise<Book>>(true);
typeOf(books.read()).is<Promise<Book[]>>(true);
// @ts-expect-error the id is a number
book.query("7");

typeOf((await hono.connect("").query(7).read()).title).is<string>(true);

typeOf(graphql.book({ id: 7 }).read()).is<Promise<{ book: { title: string } }>>(true);
// @ts-expect-error the title is required
graphql.rename({ id: 7 });

// An app's own options, with TanStack's helper or without.
const byName = (name: string) => queryOptions({ queryKey: ["user", name], queryFn: async () => 1 });
typeOf(fromQueryOptions(byName).query("ann").read()).is<Promise<number>>(true);
const plain = fromQueryOptions((query: { id: number }) => ({
  queryKey: ["user", query.id] as const,
  queryFn: ({ queryKey, signal }) => (signal.aborted ? 0 : queryKey[1]),
}));
typeOf(plain.query({ id: 1 }).read()).is<Promise<number>>(true);
typeOf(fromQueryOptions(byName, { parse: z.coerce.string() }).read()).is<Promise<string>>(true);
// @ts-expect-error it takes a function that gives the options
fromQueryOptions(byName("ann"));
const pages = infiniteQueryOptions({
  queryKey: ["users"],
  queryFn: ({ pageParam }) => [pageParam],
  initialPageParam: 0,
  getNextPageParam: () => 1,
});
// @ts-expect-error there is no `pageParam`: use `paginate`
fromQueryOptions(() => pages);
