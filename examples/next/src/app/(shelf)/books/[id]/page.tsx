import { bookById } from "@headwater/example-bookshelf/providers";
import { Preload, read } from "../../../../headwater";
import { BookDetails } from "./book-details";

type Props = { params: Promise<{ id: string }> };

// This and `Preload` share the request's scope, so the book is fetched once.
export async function generateMetadata({ params }: Props) {
  const { title } = await read(bookById((await params).id));
  return { title };
}

export default async function BookPage({ params }: Props) {
  const { id } = await params;
  return (
    <Preload providers={[bookById(id)]}>
      <BookDetails id={id} />
    </Preload>
  );
}
