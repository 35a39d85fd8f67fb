import { derive } from "headwater";
import { Fetch } from "headwater/http";
import { useRead, useWrite } from "headwater/react";

type Author = { id: number; name: string };
type Book = { title: string; authorId: number };

const authors = new Fetch<Author[]>({ id: "authors", url: "/authors" });
const books = new Fetch<Book[]>({ id: "books", url: "/books" });

// A join. It fetches what it needs, and follows both lists.
export const shelf = derive(({ get }) => {
  const [list, people] = get([books, authors]);
  return list.map((b) => `${b.title}, by ${people.find((p) => p.id === b.authorId)?.name}`);
});

// An optimistic write. The shelf shows the book at once, and drops it if the server refuses.
export const addBook = (book: Book) => books.create(book, { optimistic: true });

export function Shelf() {
  const { data } = useRead(shelf);
  const [add] = useWrite(addBook);
  return (
    <>
      <pre>{data?.join("\n")}</pre>
      <button onClick={() => add({ title: "Sanditon", authorId: 1 })}>Add Sanditon</button>
    </>
  );
}
