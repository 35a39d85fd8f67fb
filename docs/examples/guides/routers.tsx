// #region loader
import { ensure } from "headwater";
import { useRead } from "headwater/react";
import { Link, type LoaderFunctionArgs, useParams } from "react-router";
// #endregion
import { type Book, bookById } from "./library";

// #region loader
async function loadBook({ params, request }: LoaderFunctionArgs) {
  await ensure(bookById(Number(params.id)), { signal: request.signal });
}

function BookPage() {
  const { data } = useRead(bookById(Number(useParams().id)));
  return <h1>{data?.title}</h1>;
}

export const bookRoute = {
  path: "/books/:id",
  loader: loadBook,
  element: <BookPage />,
  errorElement: <p>This book couldn't be loaded.</p>,
  hydrateFallbackElement: <p>Loading…</p>,
};
// #endregion

// #region prefetch
export function BookLink({ book }: { book: Book }) {
  const prefetch = () => ensure(bookById(book.id)).catch(() => {});
  return (
    <Link to={`/books/${book.id}`} onMouseEnter={prefetch} onFocus={prefetch}>
      {book.title}
    </Link>
  );
}
// #endregion

// #region no-wait
export function startLoading({ params }: LoaderFunctionArgs) {
  ensure(bookById(Number(params.id))).catch(() => {}); // The page shows the error.
}
// #endregion
