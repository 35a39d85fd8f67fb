// Shared by Server Components, Client Components and the browser.
import { requireScopes, select } from "@headwater/core";
import { Fetch } from "@headwater/http";

export type Author = { id: number; name: string };
export type Book = { id: number; title: string; authorId: number; year: number };

const isServer = typeof window === "undefined";
const baseUrl = isServer ? process.env.API_URL : "/api";

// A read that forgets its request's scope fails rather than leaks. This also lets the providers
// below keep their ids, though Next evaluates this module several times in one process.
if (isServer) requireScopes();

export const books = new Fetch<Book[]>({ id: "books", baseUrl, url: "/books" });
const authors = new Fetch<Author[]>({ id: "authors", baseUrl, url: "/authors" });

/** Books with their authors' names. The query `{ q }` searches the titles. */
export const shelf = select<(Book & { author?: string })[], { q?: string }>(
  async ({ get, query }) => {
    const matching = query?.q ? books.query({ queryString: { q: query.q } }) : books;
    const [found, people] = await get([matching, authors]);
    const names = new Map(people.map(({ id, name }) => [id, name]));
    return found.map((book) => ({ ...book, author: names.get(book.authorId) }));
  },
  { id: "shelf" },
);

const author = new Fetch<Author>({ id: "author", baseUrl, url: "/authors/:id" });

export const authorById = (id: number) => author.query({ urlParams: { id } });
export const booksByAuthor = (authorId: number) => books.query({ queryString: { authorId } });
