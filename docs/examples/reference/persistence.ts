// #region save
import { indexedDb, persist } from "@headwater/persist";
// #endregion
// #region tabs
import { syncTabs } from "@headwater/persist";
// #endregion
import { providers } from "@headwater/core";
import { Fetch } from "@headwater/http";
import { createState } from "@headwater/state";

declare const session: { forget(): void };
const cart = createState({ initial: { items: [] as string[], open: false } });
const storage = indexedDb("library");

export async function showSave() {
  // #region save
  const books = new Fetch({ id: "books", url: "/books", tags: "saved", staleTime: 30_000 });

  const saved = persist({ storage: indexedDb("library"), tags: ["saved"] });
  await books.read(); // After a reload, this comes from IndexedDB.
  // #endregion

  // #region logout
  providers.reset();
  await saved.flush(); // The next user may sign in now.
  // #endregion
}

export function showMigrate() {
  // #region migrate
  persist({
    storage,
    version: 2, // Version 1 saved the books as { items: [...] }.
    migrate: (data, { id }) => (id === "books" ? (data as { items: unknown[] }).items : data),
  });
  // #endregion
}

export function showMerge() {
  // #region merge
  cart.at("items").set((items) => [...items, "Emma"]); // in one tab
  cart.at("items").set((items) => [...items, "Sanditon"]); // in another, at the same moment
  cart.at("open").set(true); // in a third, even one that has only just made the store
  cart.get(); // soon, in all and after a reload: { items: ["Emma", "Sanditon"], open: true }
  // #endregion
}

export function showTabs() {
  // #region tabs
  const stop = syncTabs({ channel: "library-v1", onReset: () => session.forget() });
  // #endregion
}
