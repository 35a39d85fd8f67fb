// Streaming: a Client Component suspends on the server, and its data is sent with its HTML.
import { connection } from "next/server";
import { Suspense } from "react";
import { AuthorList } from "./author-list";

async function Authors() {
  // Next can't see a Client Component's reads, and would make them at build time.
  await connection();
  return <AuthorList />;
}

export default function AuthorsPage() {
  return (
    <section>
      <h2>Authors</h2>
      <Suspense fallback={<p>Loading the authors…</p>}>
        <Authors />
      </Suspense>
    </section>
  );
}
