// Defined once, for both sides. The server reads each request's own twins of these.
import { select } from "@headwater/core";
import { Fetch } from "@headwater/http";

declare module "@headwater/core" {
  interface Context {
    token?: string;
  }
}

export type Book = { id: number; title: string; authorId: number; year: number };
export type Todo = { id: number; text: string; completed: boolean; owner: string };

export const me = new Fetch<{ user: string }>({ id: "me", url: "/me" });
export const todos = new Fetch<Todo[]>({ id: "todos", url: "/todos" });
export const todo = new Fetch<Todo>({ id: "todo", url: "/todos/:id", cleans: [todos] });
const books = new Fetch<Book[]>({ id: "books", url: "/books" });
const authors = new Fetch<{ id: number; name: string }[]>({ id: "authors", url: "/authors" });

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
