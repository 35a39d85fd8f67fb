"use client";

import type { Author } from "@headwater/example-bookshelf/providers";
import { Fetch } from "@headwater/http";
import { useSuspenseData } from "@headwater/react";

// A Client Component has no cookies on the server, so it can read only public data there.
const publicAuthors = new Fetch<Author[]>({
  id: "public-authors",
  baseUrl: typeof window === "undefined" ? process.env.API_URL : "",
  url: "/api/authors",
});

export function AuthorList() {
  return (
    <ul aria-label="Authors">
      {useSuspenseData(publicAuthors).map(({ id, name }) => (
        <li key={id}>{name}</li>
      ))}
    </ul>
  );
}
