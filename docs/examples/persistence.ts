import { Fetch } from "@headwater/http";
import { indexedDb, outbox, persist, syncTabs } from "@headwater/persist";

interface Book {
  id: number;
  title: string;
}

export function openShop(baseUrl: string, currentUser: () => string | undefined) {
  const books = new Fetch<Book[]>({ id: "books", baseUrl, url: "/books", tags: "saved" });
  // The outbox does the retrying.
  const book = new Fetch<Book>({ id: "book", baseUrl, url: "/books/:id", retries: 0 });

  const storage = indexedDb("shop");
  const saved = persist({ storage, tags: ["saved"] });
  const stopSync = syncTabs({ channel: "shop" });

  // #region outbox
  const send = outbox<{ rename: Book }>({
    name: "edits",
    storage,
    owner: currentUser,
    handlers: {
      rename: {
        action: ({ id, title }, { idempotencyKey, signal }) =>
          book
            .query({ urlParams: { id } })
            .update({ title }, { signal, headers: { "Idempotency-Key": idempotencyKey } }),
        optimistic: (edit, { id, title }) =>
          edit(books, (list) => list.map((each) => (each.id === id ? { ...each, title } : each))),
      },
    },
  });
  // #endregion

  return { books, saved, send, stopSync };
}
