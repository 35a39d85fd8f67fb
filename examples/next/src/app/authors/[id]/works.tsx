"use client";

import { useData } from "@headwater/react";
import { useActionState } from "react";
import { books, booksByAuthor } from "../../../data/providers";

export function Works({ authorId }: { authorId: number }) {
  const works = useData(booksByAuthor(authorId));
  // The write cleans `books` and its queries, so this list and the home page's shelf both follow.
  const [failed, add] = useActionState(
    (_failed: boolean, form: FormData) =>
      books
        .create({ title: String(form.get("title")), year: Number(form.get("year")), authorId })
        .then(
          () => false,
          () => true,
        ),
    false,
  );
  return (
    <>
      <ul>
        {works?.map(({ id, title, year }) => (
          <li key={id}>
            <span>{title}</span> <small>{year}</small>
          </li>
        ))}
      </ul>
      <form action={add}>
        <input name="title" aria-label="Title" placeholder="Title" required />
        <input name="year" aria-label="Year" placeholder="Year" type="number" required />
        <button>Add</button>
      </form>
      {failed && <p role="alert">The book wasn't saved.</p>}
    </>
  );
}
