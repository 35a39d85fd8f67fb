// #region readme
import { Axios } from "@headwater/axios";
// #endregion
import type { Book } from "../shelf";

// #region readme
const books = new Axios<Book[]>({ id: "books", url: "/books" });

await books.query({ queryString: { author: "Austen" } }).read(); // GET /books?author=Austen
await books.create({ title: "Emma" }); // POST /books, and every query of `books` is cleaned
// #endregion
