"use client";

import { useRead, useSuspenseData } from "@headwater/react";
import Link from "next/link";
import { useState } from "react";
import { shelf } from "../data/providers";

export function BookSearch() {
  const [text, setText] = useState("");
  const q = text.trim();
  // The whole shelf streams in with the HTML; searches are made from the browser.
  const all = useSuspenseData(shelf);
  const {
    data: found = all,
    loading,
    error,
  } = useRead(q ? shelf.query({ q }) : shelf, { debounce: 200, keepPrevious: true });
  return (
    <>
      <input
        type="search"
        aria-label="Search the titles"
        placeholder="Search the titles"
        value={text}
        onChange={(event) => setText(event.target.value)}
      />
      {error ? <p role="alert">The search failed.</p> : null}
      <ul aria-busy={loading}>
        {found.map(({ id, title, author, authorId }) => (
          <li key={id}>
            <span>{title}</span> <Link href={`/authors/${authorId}`}>{author}</Link>
          </li>
        ))}
        {found.length === 0 && <li>No title matches.</li>}
      </ul>
    </>
  );
}
