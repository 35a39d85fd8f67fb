// Streaming: a Client Component suspends on the server, and its data is sent with its HTML.
import { Suspense } from "react";
import { BookSearch } from "./book-search";

export default function Home() {
  return (
    <section aria-label="Books">
      <h2>Books</h2>
      <Suspense fallback={<p>Loading the books…</p>}>
        <BookSearch />
      </Suspense>
    </section>
  );
}
