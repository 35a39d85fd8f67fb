import { Axios } from "@headwater/axios";
import { LocalStorage } from "@headwater/browser-storage";
import { origin, select, type Source } from "@headwater/core";
import type { Author, Book } from "./shelf";

interface Prefs {
  hideRead: boolean;
}

type Row = Book & { author: string; read: boolean };

declare const api: { authors(options: { signal: AbortSignal }): Promise<Author[]> };
declare function join(books: Book[], authors: Author[]): Row[];

// A join across three kinds of origin needs no annotation but those of the origins' data.
const books = new Axios<Book[]>({ id: "books", url: "/books" });
const authors = origin(({ signal }) => api.authors({ signal }), { id: "authors" });
const prefs = new LocalStorage<Prefs>({ id: "prefs" });

const shelf = select(
  // eslint-disable-next-line @typescript-eslint/no-unused-vars
  async ({ get, query }) => {
    const [all, people] = await get([books, authors]);
    const { hideRead } = await get(prefs);
    return join(all, people).filter((book) => !(hideRead && book.read));
  },
  { id: "shelf" },
);

export const rows: Source<Row[]> = shelf;
// @ts-expect-error The result isn't loosely typed.
export const numbers: Source<number[]> = shelf;
// @ts-expect-error A field is misspelt.
select(async ({ get }) => (await get(prefs)).hideReed);
// @ts-expect-error A query's key is misspelt.
books.query({ urlParms: { id: 1 } });
