// #region basics
import { Fetch } from "@headwater/http";
// #endregion
import type { Book } from "../shelf";

export async function readAndRename() {
  // #region basics
  const books = new Fetch<Book[]>({ id: "books", url: "/books" });
  const book = new Fetch<Book>({ id: "book", url: "/books/:id", cleans: [books] });

  await books.query({ queryString: { authorId: 1 } }).read(); // GET /books?authorId=1

  // Sends PATCH /books/2, and then cleans `books`.
  await book.query({ urlParams: { id: 2 } }).update({ title: "Emma" });
  // #endregion
  return books.query({ queryString: { authorId: 1 } });
}
