import { createScope, select } from "@headwater/core";
import { changesOf, deferred, makeCart } from "../../test/fixtures";

function loading(handlers?) {
  const scope = createScope({ context: { user: "user-1" } });
  const cart = scope.get(makeCart());
  const items = cart.at("items", handlers);
  const changes = changesOf(items);
  const answer = deferred();
  let args;
  const load = items.load((given) => ((args = given), answer.promise));
  return { scope, cart, items, changes, answer, load, args };
}

test("load shows loading, and then the value in one step", async () => {
  const { cart, changes, answer, load, args } = loading();
  answer.resolve(["a"]);
  expect(await load).toEqual(["a"]);
  expect(changes.map((state) => [state.loading, state.data])).toEqual([
    [true, []],
    [false, ["a"]],
  ]);
  expect([cart.get().items, args.context]).toEqual([["a"], { user: "user-1" }]);
});

test("a failed load shows its error beside the old value, until a write", async () => {
  const { items, answer, load } = loading();
  const error = new Error("no");
  answer.reject(error);
  await expect(load).rejects.toBe(error);
  expect(items.state).toEqual({ loaded: true, loading: false, error, data: [] });
  items.set(["a"]);
  expect(items.state.error).toBeNull();
});

test("a loaded value passes through beforeWrite, whose error is shown", async () => {
  const error = new Error("no");
  const { items, answer, load } = loading({
    beforeWrite: () => {
      throw error;
    },
  });
  answer.resolve(["a"]);
  await expect(load).rejects.toBe(error);
  expect(items.state).toMatchObject({ loading: false, error, data: [] });
});

test("an older load never replaces a newer one", async () => {
  const { items, answer, load, args } = loading();
  const newer = deferred();
  const second = items.load(() => newer.promise);
  await expect(load).rejects.toMatchObject({ name: "AbortError" });
  expect([args.signal.aborted, items.state.loading]).toEqual([true, true]);
  newer.resolve(["new"]);
  answer.resolve(["old"]);
  await second;
  expect(items.state).toMatchObject({ loading: false, error: null, data: ["new"] });
});

test.each([
  ["a write", ({ items }) => items.set(["typed"]), ["typed"]],
  ["the path's cancel", ({ items }) => items.cancel(), []],
  ["the store's cancel", ({ cart }) => cart.cancel(), []],
  ["a reset", ({ scope }) => scope.reset(), []],
])("%s aborts a load, even one whose answer has just come", async (_, interrupt, data) => {
  const parts = loading();
  parts.answer.resolve(["late"]);
  await null;
  interrupt(parts);
  await expect(parts.load).rejects.toMatchObject({ name: "AbortError" });
  expect(parts.items.state).toEqual({ loaded: true, loading: false, error: null, data });
});

test("a load that a subscriber starts as the last one ends is kept", async () => {
  const { items, answer, load } = loading();
  let second;
  items.subscribe(({ data }) => {
    if (data[0] === "a" && second === undefined) {
      second = null;
      second = items.load(() => ["b"]);
    }
  });
  answer.resolve(["a"]);
  await load;
  await second;
  expect(items.state).toMatchObject({ loading: false, data: ["b"] });
});

test("scope.settled waits for a load, and selectors follow it", async () => {
  const { scope, items, answer } = loading();
  const size = scope.get(select(async ({ get }) => (await get(items)).length));
  expect(await size.read()).toBe(0);
  const settled = scope.settled().then(() => items.get());
  setTimeout(() => answer.resolve(["a"]), 20);
  expect(await settled).toEqual(["a"]);
  expect(await size.read()).toBe(1);
});

test("a load that a subscriber cancels as it begins never calls its fetcher", async () => {
  const items = makeCart().at("items");
  items.subscribe((state) => state.loading && items.cancel());
  const fetcher = jest.fn(() => ["a"]);
  await expect(items.load(fetcher)).rejects.toMatchObject({ name: "AbortError" });
  expect(fetcher).not.toHaveBeenCalled();
});
