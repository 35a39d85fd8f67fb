import { write } from "@headwater/core";
import { persist } from "@headwater/persist";
import { createState } from "@headwater/state";
import { deferred, pages, settle, stoppedClock, testStorage, unique } from "../support";

const openPage = pages();

function savedCart() {
  const advance = stoppedClock();
  const original = createState({
    id: unique("cart"),
    initial: { items: [] },
    actions: { add: (state, item) => ({ ...state, items: [...state.items, item] }) },
  });
  async function open(storage = testStorage()) {
    advance(5);
    const scope = openPage();
    const saved = persist({ storage, scope });
    await saved.ready;
    const reload = async () => (await settle(), await saved.stop(), open(storage));
    return { scope, cart: scope.get(original), storage, reload };
  }
  return { original, open };
}

test("each scope's store is saved to its own storage", async () => {
  const { original, open } = savedCart();
  const [ann, bob] = [await open(), await open()];
  ann.cart.actions.add("Ann's");
  bob.cart.at("items").set(["Bob's"]);
  original.actions.add("nobody's");
  const reloaded = await Promise.all([ann.reload(), bob.reload()]);
  expect(reloaded.map(({ cart }) => cart.at("items").get())).toEqual([["Ann's"], ["Bob's"]]);
});

test("a module that loads after the restore adds its defaults to the saved state", async () => {
  const { original, open } = savedCart();
  const page = await open();
  page.cart.actions.add("a");
  const { cart } = await page.reload();
  original.addInitial({ theme: "light" });
  expect(cart.get()).toEqual({ items: ["a"], theme: "light" });
});

test.each([
  ["resetState", ({ cart }) => cart.resetState()],
  ["a logout", ({ scope }) => scope.reset()],
])("what %s cleared doesn't come back", async (_, clear) => {
  const first = await savedCart().open();
  first.cart.actions.add("a");
  const second = await first.reload();
  clear(second);
  expect((await second.reload()).cart.get()).toEqual({ items: [] });
});

test.each([
  ["is pending", () => deferred().promise, ["a"]],
  ["has failed", () => Promise.reject(new Error("No")), ["a"]],
  ["has succeeded", () => {}, ["a", "hoped"]],
])("an optimistic edit is saved only on success: one that %s", async (_, action, items) => {
  const { scope, cart, reload } = await savedCart().open();
  cart.actions.add("a");
  const optimistic = (edit) => edit(cart.at("items"), (old) => [...old, "hoped"]);
  write(action, { scope, optimistic }).catch(() => {});
  expect((await reload()).cart.get()).toEqual({ items });
});
