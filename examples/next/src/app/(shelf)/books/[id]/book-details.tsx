"use client";

import { bookById } from "@headwater/example-bookshelf/providers";
import { useData } from "@headwater/react";
import { ReadBox } from "../../read-box";

export function BookDetails({ id }: { id: string }) {
  const book = useData(bookById(id));
  if (!book) return null;
  return (
    <section>
      <h2>{book.title}</h2>
      <p>Published in {book.year}</p>
      <label>
        <ReadBox book={book} /> Read
      </label>
    </section>
  );
}
