// #region persist
import { indexedDb, outbox, persist, syncTabs } from "headwater/persist";
// #endregion
import { Fetch } from "headwater/http";
import { useRead } from "headwater/react";
import { api, type Book, bookById } from "./library";
import { session } from "./session";

// #region persist
export const books = new Fetch<Book[]>({
  ...api,
  id: "saved-books",
  url: "/books",
  tags: "saved",
  staleTime: 30_000,
});

const storage = indexedDb("library");
export const saved = persist({ storage, tags: ["saved"] });
// #endregion

// #region outbox
export const send = outbox<{ rename: { id: number; title: string } }>({
  name: "edits",
  storage,
  owner: () => session.readSync().user,
  handlers: {
    rename: {
      action: ({ id, title }, { idempotencyKey, signal }) =>
        bookById(id).update({ title }, { signal, headers: { "Idempotency-Key": idempotencyKey } }),
      optimistic: (edit, { id, title }) =>
        edit(books, (list) => list.map((book) => (book.id === id ? { ...book, title } : book))),
    },
  },
});
// #endregion

// #region status
export function OutboxStatus() {
  const { data: pending } = useRead(send.pending);
  const { data: failed } = useRead(send.failed);
  return (
    <>
      <p>{pending?.length ?? 0} waiting</p>
      {failed?.map(({ id, error }) => (
        <p key={id}>
          Not saved: {error?.message} <button onClick={() => send.retry(id)}>Try again</button>
          <button onClick={() => send.discard(id)}>Discard</button>
        </p>
      ))}
    </>
  );
}
// #endregion

// #region tabs
export const stopSyncing = syncTabs({ channel: "library" });
// #endregion
