// #region readme
import { useRead } from "@headwater/react";
// #endregion
import { type Provider } from "@headwater/core";
import type { Book } from "../shelf";

declare const books: Provider<Book[], { text: string }>;

// #region readme
function Results({ text }: { text: string }) {
  const { data, error } = useRead(books.query({ text }), { keepPrevious: true, debounce: 200 });
  if (error) return <p role="alert">{error.message}</p>;
  return (
    <ul>
      {data?.map((book) => (
        <li key={book.id}>{book.title}</li>
      ))}
    </ul>
  );
}
// #endregion
