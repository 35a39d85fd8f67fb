import { createScope } from "@headwater/core";
import { memoryStorage, persist } from "@headwater/persist";
import { changesOf, makeCart } from "../../test/fixtures";

/** One page load: a new scope, whose saved data is on its way. */
function visit(store, storage) {
  const scope = createScope();
  return { scope, twin: scope.get(store), saved: persist({ scope, storage }) };
}

async function savedCart() {
  const [cart, storage] = [makeCart(), memoryStorage()];
  const { twin, saved } = visit(cart, storage);
  await saved.ready;
  twin.actions.add("saved");
  await saved.stop();
  return () => visit(cart, storage);
}

test("saved state comes back, though the store was shown and extended while it was on its way", async () => {
  const { twin, saved } = (await savedCart())();
  const changes = changesOf(twin.at("items"));
  twin.addInitial({ theme: "light" });
  await saved.ready;
  twin.actions.add("new");
  await saved.stop();
  expect(changes.map(({ data }) => data)).toEqual([["saved"], ["saved", "new"]]);
  expect(twin.get().theme).toBe("light");
});

test("a slow restore keeps both the saved items and what an action has added", async () => {
  const { twin, saved } = (await savedCart())();
  twin.actions.add("new");
  await saved.ready;
  await saved.stop();
  expect(twin.get().items).toEqual(["saved", "new"]);
});

test.each([
  ["resetState", ({ twin }) => twin.resetState()],
  ["a logout", ({ scope }) => scope.reset()],
])("saved state doesn't come back after %s", async (_, reset) => {
  const reload = await savedCart();
  const second = reload();
  await second.saved.ready;
  reset(second);
  await second.saved.stop();
  const { twin, saved } = reload();
  await saved.ready;
  await saved.stop();
  expect(twin.get().items).toEqual([]);
});

test("resetState of a store that nothing has changed keeps it out of snapshots", () => {
  const scope = createScope();
  scope.get(makeCart()).resetState();
  expect(scope.dehydrate().entries).toEqual([]);
});
