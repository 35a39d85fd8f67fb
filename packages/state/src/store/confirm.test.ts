import { providers, write } from "@headwater/core";
import { createState } from "@headwater/state";

afterEach(() => providers.clear());

test("a write's answer replaces its optimistic edit of a store, and outlasts a write that fails", async () => {
  const cart = createState({ initial: { items: [] } });
  const add = (edit, item) => edit(cart, ({ items }) => ({ items: [...items, item] }));
  let refuse;
  const saved = write(async () => "saved", {
    optimistic: (edit) => add(edit, "draft"),
    confirm: add,
  });
  const other = write(() => new Promise((_, reject) => (refuse = reject)), {
    optimistic: (edit) => add(edit, "other"),
  });
  await saved;
  expect(cart.state.data.items.toSorted()).toEqual(["other", "saved"]);
  refuse(new Error("refused"));
  await other.catch(() => {});
  expect(cart.state.data).toEqual({ items: ["saved"] });
});
