// #region readme
import { Fetch } from "@headwater/http";
// #endregion
import type { Book } from "../shelf";

// #region readme
const books = new Fetch<Book[]>({ id: "books", url: "/books" });
const book = new Fetch<Book>({ id: "book", url: "/books/:id", cleans: [books] });

await books.read(); // GET /books, then cached
await book.query({ urlParams: { id: 7 } }).delete(); // DELETE /books/7, and `books` is cleaned
// #endregion
