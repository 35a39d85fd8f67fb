"use client";

import { type Book, markRead } from "@headwater/example-bookshelf/providers";
import { useWrite } from "@headwater/react";

export function ReadBox({ book }: { book: Book }) {
  const [mark, { error }] = useWrite((read: boolean) => markRead(book.id, read));
  return (
    <>
      {error ? <span role="alert">Not saved</span> : null}
      <input
        type="checkbox"
        aria-label={`Read ${book.title}`}
        checked={book.read}
        onChange={(event) => mark(event.target.checked)}
      />
    </>
  );
}
