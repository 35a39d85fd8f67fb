import { createScope, deserialize, type Provider, serialize, type Snapshot } from "@headwater/core";
import { useWrite } from "@headwater/svelte";
import { type Component, hydrate } from "svelte";
import { render } from "svelte/server";
import { type Book, books } from "../shelf";

declare const api: { rename(id: number, title: string, options: object): Promise<void> };
declare const id: number;
declare const book: Provider<Book>;
declare const token: string;
declare const target: Element;
declare const App: Component<{ snapshot: Snapshot }>;

export function useWriting() {
  // #region writing
  const rename = useWrite((title: string, { signal }) => api.rename(id, title, { signal }), {
    optimistic: (edit, title) => edit(book, (old) => ({ ...old, title })),
    cleans: [books],
  });
  // #endregion
}

export async function showServer() {
  // #region server
  // For each request
  const scope = createScope({ context: { token } });
  await scope.get(books).read();
  const snapshot = scope.dehydrate();
  scope.dispose();
  const { body } = render(App, { props: { snapshot } });
  const script = `<script id="data" type="application/json">${serialize(snapshot)}</script>`;
  // #endregion
}

export function showBrowser() {
  // #region browser
  // In the browser
  const snapshot = deserialize(document.getElementById("data")!.textContent!);
  hydrate(App, { target, props: { snapshot } }); // Svelte's `hydrate`
  // #endregion
}
