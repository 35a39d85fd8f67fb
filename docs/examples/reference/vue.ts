import { createScope, deserialize, type Provider, serialize } from "@headwater/core";
import { provideScope, provideSnapshot, useWrite } from "@headwater/vue";
import { type Component, createSSRApp } from "vue";
import { renderToString } from "vue/server-renderer";
import { type Book, books } from "../shelf";

declare const api: { rename(id: number, title: string, options: object): Promise<void> };
declare const props: { id: number };
declare const book: Provider<Book>;
declare const token: string;
declare const App: Component;

export function useWriting() {
  // #region writing
  const { run, pending, error, data, input, reset } = useWrite(
    (title: string, { signal }) => api.rename(props.id, title, { signal }),
    { optimistic: (edit, title) => edit(book, (old) => ({ ...old, title })), cleans: [books] },
  );
  // #endregion
}

export async function showServer() {
  // #region server
  // For each request
  const scope = createScope({ context: { token } });
  await scope.get(books).read();
  const snapshot = scope.dehydrate();
  const app = createSSRApp(App);
  provideScope(scope, app);
  provideSnapshot(snapshot, app);
  const html = await renderToString(app);
  const script = `<script id="data" type="application/json">${serialize(snapshot)}</script>`;
  scope.dispose();
  // #endregion
}

export function showBrowser() {
  // #region browser
  // In the browser
  const app = createSSRApp(App);
  provideSnapshot(deserialize(document.getElementById("data")!.textContent!), app);
  app.mount("#root");
  // #endregion
}
