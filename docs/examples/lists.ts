import { batch, entity, origin, paginate, type ReadArguments, write } from "@headwater/core";
import { api, type Author, type Book, books, getJson } from "./shelf";

export async function patch(path: string, changes: object, signal: AbortSignal): Promise<void> {
  const headers = { "Content-Type": "application/json" };
  const body = JSON.stringify(changes);
  const response = await fetch(api.url + path, { method: "PATCH", headers, body, signal });
  if (!response.ok) throw new Error(response.statusText);
}

// #region write
export const rename = (id: number, title: string) =>
  write(({ signal }) => patch(`/books/${id}`, { title }, signal), {
    optimistic: (edit) =>
      edit(books, (list) => list.map((book) => (book.id === id ? { ...book, title } : book))),
    queue: `book ${id}`,
  });
// #endregion

// #region paginate
const page = origin(
  async ({ query: { offset = 0 }, signal }: ReadArguments<{ offset?: number }>) => {
    const items = await getJson<Book[]>(`/books?limit=2&offset=${offset}`, signal);
    return { items, nextOffset: items.length === 2 ? offset + 2 : undefined };
  },
  { id: "page" },
);

export const feed = paginate(page, {
  id: "feed",
  next: ({ nextOffset }) => (nextOffset ? { offset: nextOffset } : undefined),
  items: (page) => page.items,
  key: (book) => book.id,
});
// #endregion

// #region batch
export const writer = batch(
  async (queries: { id: number }[], { signal }) => {
    const search = queries.map(({ id }) => `id=${id}`).join("&");
    const found = await getJson<Author[]>(`/authors?${search}`, signal);
    const byId = new Map(found.map((each) => [each.id, each]));
    return queries.map(({ id }) => byId.get(id) ?? new Error(`No author ${id}`));
  },
  { id: "writer", maxSize: 100 },
);
// #endregion

// #region entity
export const bookEntity = entity<Book>({ key: (book) => book.id, in: [books, [feed, "items"]] });

export const renameEverywhere = (id: number, title: string) =>
  write(({ signal }) => patch(`/books/${id}`, { title }, signal), {
    optimistic: (edit) => edit(bookEntity.byId(id), (book) => ({ ...book, title })),
  });
// #endregion
