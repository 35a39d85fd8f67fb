// Declared once, for the server and the browser. The ids let their data travel in the page.
import { type Context, derive } from "@headwater/core";
import { Fetch } from "@headwater/http";

declare module "@headwater/core" {
  interface Context {
    /** On a server: a `fetch` that takes a relative URL, and sends the visitor's cookie. */
    fetch?: typeof fetch;
  }
}

export type Author = { id: number; name: string };
export type Book = { id: number; title: string; authorId: number; year: number; read: boolean };

const api = {
  baseUrl: "/api",
  fetch: (url: string, init: RequestInit, { context }: { context: Context }) =>
    (context.fetch ?? fetch)(url, init),
};

export const session = new Fetch({ ...api, id: "session", url: "/login" });
export const me = new Fetch<{ user: string }>({ ...api, id: "me", url: "/me" });
export const authors = new Fetch<Author[]>({ ...api, id: "authors", url: "/authors" });
export const books = new Fetch<Book[]>({ ...api, id: "books", url: "/books" });
const book = new Fetch<Book>({ ...api, id: "book", url: "/books/:id" });

/** A route gives an id as text and a row gives a number. Both name the same provider. */
export const bookById = (id: number | string) => book.query({ urlParams: { id: `${id}` } });

/** The user's books, each with its author's name. */
export const shelf = derive(
  ({ get }) => {
    const [list, people] = get([books, authors]);
    const names = new Map(people.map(({ id, name }) => [id, name]));
    return list.map((each) => ({ ...each, byline: `by ${names.get(each.authorId)}` }));
  },
  { id: "shelf" },
);

/** Shows at once, in the list and on the book's page, and is taken back if the server refuses. */
export const markRead = (id: number, read: boolean) =>
  bookById(id).update(
    { read },
    {
      optimistic(edit) {
        edit(books, (list) => list.map((each) => (each.id === id ? { ...each, read } : each)));
        edit(bookById(id), (old) => ({ ...old, read }));
      },
      queue: `book ${id}`,
    },
  );
