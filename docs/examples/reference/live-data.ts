import { type Provider, providers, type Source, write } from "@headwater/core";
import { cleanOn, live, shareAcrossTabs, sse, webSocket } from "@headwater/live";

type Order = { serial: number };

declare const api: {
  send(text: string): Promise<void>;
  watchJob(id: unknown, options: { signal: AbortSignal }): AsyncIterable<number>;
};
declare const chat: Provider<{ text: string; sending?: boolean }[]>;
declare const text: string;
declare const books: Source & { queries: { byId(id: number): Source } };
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
  cleanOn(webSocket<{ id: number }>("/changes"), ({ id }) => books.queries.byId(id), {
    onReconnect: books,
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
