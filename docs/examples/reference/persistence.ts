import { createState } from "@headwater/state";

const cart = createState({ initial: { items: [] as string[], open: false } });

export function showMerge() {
  // #region merge
  cart.at("items").set((items) => [...items, "Emma"]); // in one tab
  cart.at("items").set((items) => [...items, "Sanditon"]); // in another, at the same moment
  cart.at("open").set(true); // in a third, even one that has only just made the store
  cart.get(); // soon, in all and after a reload: { items: ["Emma", "Sanditon"], open: true }
  // #endregion
}
