// A small app's providers. Its Solid and Angular pages are rendered by a real server.
import { origin, type ReadArguments } from "@headwater/core";

export interface Book {
  id: number;
  title: string;
  authorId: number;
}

/** The test's server puts the address into the page, and into its own process. */
declare const API: string;

async function request<Data>(
  path: string,
  { context }: Pick<ReadArguments, "context">,
  init?: RequestInit,
) {
  const { token } = context as { token?: string };
  const headers = {
    "content-type": "application/json",
    ...(token && { authorization: `Bearer ${token}` }),
  };
  const response = await fetch(API + path, { ...init, headers });
  if (!response.ok) throw new Error(`Status ${response.status}`);
  return (await response.json()) as Data;
}

export const books = origin((args) => request<Book[]>("/books", args), { id: "books" });

export const author = origin(
  (args: ReadArguments<{ id: number }>) =>
    request<{ name: string }>(`/authors/${args.query.id}`, args),
  { id: "author" },
);

export const addBook = (title: string, args: Pick<ReadArguments, "context">) =>
  request<Book>("/books", args, { method: "POST", body: JSON.stringify({ title, authorId: 1 }) });
