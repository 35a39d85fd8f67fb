// #region readme
import { cleanOn, live, sse, webSocket } from "@headwater/live";
// #endregion
import { type Source } from "@headwater/core";

declare const books: Source & { queries: { byId(id: number): Source } };

// #region readme
// The server pushes the data.
const visitors = live(sse<number>("/visitors"));

// The server says what changed, and the providers read it again.
cleanOn(webSocket<{ id: number }>("/changes"), ({ id }) => books.queries.byId(id), {
  onReconnect: books,
});
// #endregion
