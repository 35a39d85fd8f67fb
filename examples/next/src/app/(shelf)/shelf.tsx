"use client";

import { shelf } from "@headwater/example-bookshelf/providers";
import { useRead } from "@headwater/react";
import Link from "next/link";
import { ReadBox } from "./read-box";

export function Shelf() {
  const { data, error } = useRead(shelf);
  return (
    <>
      {error ? <p role="alert">The books couldn't be loaded.</p> : null}
      <ul aria-label="Books">
        {data?.map((book) => (
          <li key={book.id}>
            {/* A prefetch would run the page's generateMetadata, and so read every book. */}
            <Link href={`/books/${book.id}`} prefetch={false}>
              {book.title}
            </Link>
            <small>{book.byline}</small>
            <ReadBox book={book} />
          </li>
        ))}
      </ul>
    </>
  );
}
