import { Fetch } from "@headwater/http";

export type Book = { id: number; title: string };

export const me = new Fetch<{ user: string }>({ id: "me", url: "/api/me" });
export const books = new Fetch<Book[]>({ id: "books", url: "/api/books" });
const book = new Fetch<Book>({ id: "book", url: "/api/books/:id" });
export const bookById = (id: string) => book.query({ urlParams: { id } });
