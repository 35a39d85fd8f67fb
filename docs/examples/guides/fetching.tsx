// #region read
import { useRead } from "headwater/react";
// #endregion
// #region origin
import { origin, type ReadArguments } from "headwater";
// #endregion
import { type Author, bookById, books } from "./library";

// #region read
export function BookTitle({ id }: { id: number }) {
  const { data } = useRead(bookById(id));
  return <h1>{data?.title}</h1>;
}
// #endregion

export async function readByAuthor() {
  // #region query
  const byAusten = books.query({ queryString: { authorId: 1 } });
  const list = await byAusten.read(); // GET /api/books?authorId=1
  // #endregion
  return list;
}

// #region origin
export const author = origin(
  async ({ query: id, signal }: ReadArguments<number>) => {
    const response = await fetch(`/api/authors/${id}`, { signal });
    if (!response.ok) throw new Error(`The server answered ${response.status}`);
    return (await response.json()) as Author;
  },
  { id: "author" },
);
// #endregion

// #region conditional
export function Preview({ id }: { id?: number }) {
  const { status, data } = useRead(id === undefined ? null : bookById(id));
  return <p>{status === "idle" ? "Choose a book" : data?.title}</p>;
}
// #endregion
