import { useRead } from "@headwater/react";
import { connect } from "@headwater/state/react";
import { Cover } from "../cover";
import { type Book, books } from "../library";
import { queueAction, withQueue } from "../queue-state";
import { Skeleton } from "../widget-frame";

interface Props {
  waiting: number[];
  finished: number[];
  finish(book: Book): void;
  remove(book: Book): void;
}

function Queue({ waiting, finished, finish, remove }: Props) {
  const { data, error } = useRead(books);
  if (!data) return error ? <p className="empty">The queue needs the catalogue.</p> : <Skeleton />;
  const lookUp = (id: number) => data.find((book) => book.id === id) ?? [];
  const [queued, done] = [waiting.flatMap(lookUp), finished.flatMap(lookUp)];
  const total = done.length + queued.length;
  return (
    <>
      <p className="tally">
        <strong>{done.length}</strong> of {total} finished
      </p>
      <progress value={done.length} max={total} aria-label="Books finished" />
      <ol className="rows">
        {queued.map((book) => (
          <li key={book.id}>
            <Cover book={book} />
            <div>
              <span className="title">{book.title}</span>
              <small>{book.author}</small>
            </div>
            <button aria-label={`Finish ${book.title}`} onClick={() => finish(book)}>
              Finish
            </button>
            <button
              className="icon"
              aria-label={`Remove ${book.title}`}
              onClick={() => remove(book)}
            >
              ×
            </button>
          </li>
        ))}
      </ol>
      {!queued.length && (
        <p className="empty">Nothing is waiting. Queue a book from the catalogue.</p>
      )}
      <ul className="shelf" aria-label="Finished">
        {done.map((book) => (
          <li key={book.id} title={book.title}>
            <Cover book={book} />
          </li>
        ))}
        <li>
          <small>Your shelf</small>
        </li>
      </ul>
    </>
  );
}

export default connect(
  withQueue,
  { waiting: "queue.waiting", finished: "queue.finished" },
  (dispatch) => ({
    finish: (book: Book) => dispatch(queueAction("queue/finished", book)),
    remove: (book: Book) => dispatch(queueAction("queue/removed", book)),
  }),
)(Queue);
