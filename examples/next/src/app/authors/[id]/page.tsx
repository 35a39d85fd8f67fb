// Reading ahead: a Server Component reads in a scope of its own, and hands down a snapshot.
// A token in that scope's context would never leave the server.
import { createScope } from "@headwater/core";
import { HttpError } from "@headwater/http";
import { Hydrate } from "@headwater/react";
import { notFound } from "next/navigation";
import { authorById, booksByAuthor } from "../../../data/providers";
import { Works } from "./works";

async function load(id: number) {
  const scope = createScope();
  try {
    const [author] = await Promise.all([
      scope.get(authorById(id)).read(),
      scope.get(booksByAuthor(id)).read(),
    ]);
    return { author, snapshot: scope.dehydrate() };
  } catch (error) {
    if (error instanceof HttpError && error.status === 404) notFound();
    throw error;
  } finally {
    scope.dispose();
  }
}

export default async function AuthorPage({ params }: { params: Promise<{ id: string }> }) {
  const id = Number((await params).id);
  if (!Number.isInteger(id)) notFound();
  const { author, snapshot } = await load(id);
  return (
    <section aria-label={author.name}>
      <h2>{author.name}</h2>
      <Hydrate snapshot={snapshot}>
        <Works authorId={id} />
      </Hydrate>
    </section>
  );
}
