import { paginate } from "headwater";
import { usePages, useRead } from "headwater/react";
import { useState } from "react";
import { books } from "./library";

// #region feed
const limit = 2;

export const feed = paginate(books, {
  first: { queryString: { limit, offset: 0 } },
  next: (lastPage, pages) =>
    lastPage.length < limit ? undefined : { queryString: { limit, offset: pages.length * limit } },
  items: (page) => page,
  key: (book) => book.id,
});

export function AllBooks() {
  const { items, hasMore, loadingMore, readMore } = usePages(feed);
  return (
    <>
      {items.map((book) => (
        <p key={book.id}>{book.title}</p>
      ))}
      {hasMore && (
        <button onClick={readMore} disabled={loadingMore}>
          Load more
        </button>
      )}
    </>
  );
}
// #endregion

export function useBooksBy(authorId: number) {
  // #region filter
  const { items } = usePages(feed.query({ queryString: { authorId } }));
  // #endregion
  return items;
}

// #region pages
export function BookTable() {
  const [page, setPage] = useState(0);
  const rows = books.query({ queryString: { limit, offset: page * limit } });
  const { data, status } = useRead(rows, { keepPrevious: true });
  const hasNext = status === "success" && data.length === limit;
  return (
    <>
      <p>{data?.map((book) => book.title).join(", ")}</p>
      <button onClick={() => setPage(page + 1)} disabled={!hasNext}>
        Next page
      </button>
    </>
  );
}
// #endregion
