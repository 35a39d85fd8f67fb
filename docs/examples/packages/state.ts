// #region readme
import { derive } from "@headwater/core";
import { createState } from "@headwater/state";
// #endregion
import { books } from "../shelf";

// #region readme
const cart = createState({
  id: "cart",
  initial: { ids: [] as number[], ui: { open: false } },
  actions: { add: (state, id: number) => ({ ...state, ids: [...state.ids, id] }) },
});

cart.actions.add(3);
cart.at("ui.open").set(true);

// `books` is any other provider. This follows both, but not `ui`.
const chosen = derive(({ get }) => {
  const [ids, all] = get([cart.at("ids"), books]);
  return all.filter((book) => ids.includes(book.id));
});
// #endregion
