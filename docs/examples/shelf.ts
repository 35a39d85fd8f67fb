import { origin, type ReadArguments, select, Selector } from "@headwater/core";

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

// #region origins
export const books = origin(({ signal }) => getJson<Book[]>("/books", signal), { id: "books" });

export const author = origin(
  ({ query, signal }: ReadArguments<{ id: number }>) =>
    getJson<Author>(`/authors/${query.id}`, signal),
  { id: "author", cacheTime: 60_000 },
).withQuery("byId", (id: number) => ({ id }));
// #endregion

// #region select
export const shelf = select(
  async ({ get }) => {
    const list = await get(books);
    const authors = await get(list.map((book) => author.queries.byId(book.authorId)));
    return list.map((book, at) => `${book.title}, by ${authors[at]?.name}`);
  },
  { id: "shelf" },
);
// #endregion

// #region selector
export const titled = new Selector(books, (query: { word: string }, list) =>
  list.filter((book) => book.title.includes(query.word)),
);
// #endregion
