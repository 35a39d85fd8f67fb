import { select } from "@headwater/core";
import { useData, useRead } from "@headwater/react";
import { useStore } from "@headwater/state/react";
import { Cover } from "../cover";
import { authors, books } from "../library";
import { BOOK_PICKED } from "../portal";
import { queueAction, withQueue } from "../queue-state";
import { Skeleton } from "../widget-frame";

const store = withQueue.addInitial({ catalogue: { authorId: null as number | null } });

store.addReducer(
  (catalogue, { type, payload }) =>
    type === "catalogue/filtered"
      ? { ...catalogue, authorId: payload as number | null }
      : undefined,
  "catalogue",
  { at: "catalogue" },
);

// Server data and client state in one selector. Changing the filter or the queue fetches nothing.
const shelf = select(async ({ get }) => {
  const [all, authorId, queue] = await get([
    books,
    store.at("catalogue.authorId"),
    store.at("queue"),
  ]);
  return all
    .filter((book) => authorId === null || book.authorId === authorId)
    .map((book) => ({
      ...book,
      status: queue.finished.includes(book.id)
        ? "Finished"
        : queue.waiting.includes(book.id) && "Queued",
    }));
});

function Filter() {
  const { authorId } = useStore(store).catalogue;
  const choices = [{ id: null, name: "Everyone" }, ...(useData(authors) ?? [])];
  return (
    <div className="chips" role="group" aria-label="Author">
      {choices.map(({ id, name }) => (
        <button
          key={name}
          aria-pressed={id === authorId}
          onClick={() => store.dispatch({ type: "catalogue/filtered", payload: id })}
        >
          {name}
        </button>
      ))}
    </div>
  );
}

export default function Catalogue() {
  const { data, error } = useRead(shelf);
  if (error) {
    return (
      <p className="problem" role="alert">
        The catalogue couldn’t be loaded.
        <button onClick={() => shelf.cleanDependenciesCache()}>Try again</button>
      </p>
    );
  }
  if (!data) return <Skeleton />;
  return (
    <>
      <Filter />
      <ul className="rows">
        {data.map((book) => (
          <li key={book.id}>
            <Cover book={book} />
            <div>
              <button
                className="title"
                onClick={() => store.publish({ type: BOOK_PICKED, payload: book.id })}
              >
                {book.title}
              </button>
              <small>
                {book.author} · {book.year}
              </small>
            </div>
            {book.status ? (
              <span className={`badge ${book.status.toLowerCase()}`}>{book.status}</span>
            ) : (
              <button
                aria-label={`Queue ${book.title}`}
                onClick={() => store.dispatch(queueAction("queue/added", book))}
              >
                + Queue
              </button>
            )}
          </li>
        ))}
      </ul>
    </>
  );
}
