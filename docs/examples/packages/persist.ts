// #region readme
import { indexedDb, outbox, persist, syncTabs } from "@headwater/persist";
// #endregion
import { type Book, books } from "../shelf";

declare const api: { add(book: Book, options: object): Promise<void> };
declare const book: Book;

// #region readme
const storage = indexedDb("shop");

persist({ storage, tags: ["saved"] }); // after a reload, data shows with no request
syncTabs({ channel: "shop" }); // tabs share results, cleans and logout

const send = outbox<{ add: Book }>({
  name: "edits",
  storage,
  handlers: {
    add: {
      action: (book, { idempotencyKey }) => api.add(book, { idempotencyKey }),
      optimistic: (edit, book) => edit(books, (list) => [...list, book]),
    },
  },
});
await send.add(book); // on screen and on disk; sent when there is a network
// #endregion
