// #region providers
import { Fetch } from "headwater/http";

export type Book = { id: number; title: string; authorId: number };
export type Author = { id: number; name: string };

export const api = { baseUrl: "/api" };

export const books = new Fetch<Book[]>({ ...api, id: "books", url: "/books" });
export const book = new Fetch<Book>({ ...api, id: "book", url: "/books/:id", cleans: [books] });

export const bookById = (id: number) => book.query({ urlParams: { id } });
// #endregion
