import { batch, derive } from "headwater";
import { Fetch } from "headwater/http";
import { useRead } from "headwater/react";
import { api, type Author, bookById, books } from "./library";

// #region join
export const authors = new Fetch<Author[]>({ ...api, id: "authors", url: "/authors" });

export const shelf = derive(({ get }) => {
  const [list, people] = get([books, authors]);
  const names = new Map(people.map((person) => [person.id, person.name]));
  return list.map((book) => ({ ...book, author: names.get(book.authorId) }));
});

export function Shelf() {
  const { data } = useRead(shelf);
  return data?.map((row) => (
    <p key={row.id}>
      {row.title}, by {row.author}
    </p>
  ));
}
// #endregion

// #region dependent
const person = new Fetch<Author>({ ...api, id: "person", url: "/authors/:id" });
const authorById = (id: number) => person.query({ urlParams: { id } });

export const bookWithAuthor = derive<{ title: string; author: Author }, number>(
  ({ get, query: id }) => {
    const { title, authorId } = get(bookById(id));
    return { title, author: get(authorById(authorId)) };
  },
);
// #endregion

// #region optional
export const rows = derive(({ get }) =>
  get(books).map(({ title, authorId }) => {
    const { data } = get.state(authorById(authorId));
    return { title, author: data?.name ?? "…" };
  }),
);
// #endregion

// #region batch
export const writer = batch(async (ids: number[], { signal }) => {
  const search = ids.map((id) => `id=${id}`).join("&");
  const response = await fetch(`/api/authors?${search}`, { signal });
  if (!response.ok) throw new Error(response.statusText);
  const found: Author[] = await response.json();
  return ids.map((id) => found.find((each) => each.id === id) ?? new Error(`No author ${id}`));
});

export const writers = derive(({ get }) =>
  get(get(books).map((book) => writer.query(book.authorId))),
);
// #endregion
