import { derive, origin, type ReadArguments, select } from "@headwater/core";

export interface Book {
  id: number;
  title: string;
  authorId: number;
}

export interface Author {
  id: number;
  name: string;
}

/** Where the API is. An app would know; the tests set it. */
export const api = { url: "" };

export async function getJson<Data>(path: string, signal?: AbortSignal): Promise<Data> {
  const response = await fetch(api.url + path, { signal });
  if (!response.ok) throw new Error(response.statusText);
  return response.json() as Promise<Data>;
}

export const books = origin(({ signal }) => getJson<Book[]>("/books", signal), { id: "books" });

export const author = origin(
  ({ query, signal }: ReadArguments<{ id: number }>) =>
    getJson<Author>(`/authors/${query.id}`, signal),
  { id: "author", cacheTime: 60_000 },
).withQuery("byId", (id: number) => ({ id }));

export const shelf = derive(
  ({ get }) => {
    const list = get(books);
    const authors = get(list.map((book) => author.queries.byId(book.authorId)));
    return list.map((book, at) => `${book.title}, by ${authors[at]?.name}`);
  },
  { id: "shelf" },
);

// #region select
export const checksum = select(async ({ get }) => {
  const bytes = new TextEncoder().encode(JSON.stringify(await get(books)));
  return new Uint8Array(await crypto.subtle.digest("SHA-256", bytes));
});
// #endregion
