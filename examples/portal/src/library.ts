// Server data.
import { select } from "@headwater/core";
import { Fetch } from "@headwater/http";

type BookRow = { id: number; title: string; authorId: number; year: number };

export type Book = BookRow & { author: string };

export const authors = new Fetch<{ id: number; name: string }[]>({
  id: "authors",
  url: "/api/authors",
});
const bookRows = new Fetch<BookRow[]>({ id: "books", url: "/api/books" });

export const books = select(
  async ({ get }): Promise<Book[]> => {
    const [rows, people] = await get([bookRows, authors]);
    const names = new Map(people.map(({ id, name }) => [id, name]));
    return rows.map((row) => ({ ...row, author: names.get(row.authorId) ?? "Anonymous" }));
  },
  { id: "books-with-authors" },
);
