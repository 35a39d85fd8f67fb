// #region clean
import { cleanOn, webSocket } from "@headwater/live";
// #endregion
import { type Provider, providers, type Source, write } from "@headwater/core";
import { live, shareAcrossTabs, sse } from "@headwater/live";

type Order = { serial: number };

declare const api: {
  send(text: string): Promise<void>;
  watchJob(id: unknown, options: { signal: AbortSignal }): AsyncIterable<number>;
};
declare const chat: Provider<{ text: string; sending?: boolean }[]>;
declare const text: string;
declare const books: Source;
declare const book: Source;
declare const bookById: (id: number) => Source;
declare const session: { userId: string };
declare const targetsOf: (message: unknown) => Source;
const changes = sse("/changes");

export async function showOptimistic() {
  // #region optimistic
  await write(() => api.send(text), {
    optimistic: (edit) => edit(chat, (all) => [...all, { text, sending: true }]),
  });
  // #endregion
}

export function showClean() {
  // #region clean
  // The server sends { "id": 7 } when book 7 has changed.
  const stop = cleanOn(webSocket<{ id: number }>("/changes"), ({ id }) => [books, bookById(id)], {
    onReconnect: [books, book],
  });
  // #endregion
}

export function showResume() {
  // #region resume
  const orders = webSocket<Order>(({ lastMessage }) => `/orders?after=${lastMessage?.serial ?? 0}`);
  // #endregion
}

export function showIterable() {
  // #region iterable
  const progress = live(({ query, signal }) => api.watchJob(query.id, { signal }));
  // #endregion
}

export function showShared() {
  // #region shared
  const changes = shareAcrossTabs(sse("/changes"), { name: "changes", user: () => session.userId });
  // #endregion
}

export function showLogOut() {
  // #region log-out
  cleanOn(changes, targetsOf, {
    onError(error) {
      if ((error as { status?: number }).status === 401) providers.reset();
    },
  });
  // #endregion
}
