// #region basics
import { Fetch } from "@headwater/http";
// #endregion
import type { Book } from "../shelf";

export async function readAndRename() {
  // #region basics
  const books = new Fetch<Book[]>({ id: "books", url: "/books" });
  const book = new Fetch<Book>({ id: "book", url: "/books/:id", cleans: [books] });

  await books.query({ queryString: { authorId: 1 } }).read(); // GET /books?authorId=1
  await book.query({ urlParams: { id: 2 } }).update({ title: "Emma" }); // PATCH /books/2, then cleans `books`
  // #endregion
  return books.query({ queryString: { authorId: 1 } });
}
