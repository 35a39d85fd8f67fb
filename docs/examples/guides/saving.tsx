import { write } from "headwater";
import { isHttpError } from "headwater/http";
import { useWrite } from "headwater/react";
import { useState } from "react";
import { bookById, books } from "./library";

// #region add
const addBook = (title: string) => books.create({ title, authorId: 1 }, { waitForReload: true });

export function AddBook() {
  const [title, setTitle] = useState("");
  const [add, { pending, error }] = useWrite(addBook, { onSuccess: () => setTitle("") });

  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        add(title);
      }}
    >
      <input aria-label="Title" value={title} onChange={(event) => setTitle(event.target.value)} />
      <button disabled={pending}>Add</button>
      {error && <p role="alert">{describe(error)}</p>}
    </form>
  );
}

function describe(error: Error) {
  return isHttpError<{ reason: string }>(error, 422) ? error.data.reason : "Couldn't save.";
}
// #endregion

// #region change
export const renameBook = ({ id, title }: { id: number; title: string }) =>
  bookById(id).update({ title });

export const deleteBook = (id: number) =>
  bookById(id).delete(undefined, { removes: [bookById(id)] });
// #endregion

/** Stands in for the reader's own API client. */
export const client = { lend: async (_id: number, _options: { signal: AbortSignal }) => {} };

// #region write
export const lendBook = (id: number) =>
  write(({ signal }) => client.lend(id, { signal }), { cleans: [books, bookById(id)] });
// #endregion
