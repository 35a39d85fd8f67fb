import { derive } from "headwater";
import { LocalStorage } from "headwater/browser-storage";
import { useRead } from "headwater/react";
import { useState } from "react";
import { type Book, books } from "./library";

// #region server
export function Search() {
  const [text, setText] = useState("");
  const results = books.query({ queryString: { q: text } });
  const { data } = useRead(results, { debounce: 300, keepPrevious: true });

  return (
    <>
      <input aria-label="Search" value={text} onChange={(event) => setText(event.target.value)} />
      <ul>
        {data?.map((book) => (
          <li key={book.id}>{book.title}</li>
        ))}
      </ul>
    </>
  );
}
// #endregion

// #region local
const matching = derive<Book[], { text: string }>(({ get, query }) =>
  get(books).filter((book) => book.title.toLowerCase().includes(query.text.toLowerCase())),
);

export function MatchCount({ text }: { text: string }) {
  const { data } = useRead(matching.query({ text }));
  return <p>{data ? `${data.length} found` : "Loading…"}</p>;
}
// #endregion

// #region shared
export const filters = new LocalStorage<{ authorId?: number }>({ id: "filters" });

export const shownBooks = derive(({ get }) => {
  const { authorId } = get(filters);
  return get(books).filter((book) => !authorId || book.authorId === authorId);
});

export const chooseAuthor = (authorId?: number) => filters.update({ authorId });
// #endregion
