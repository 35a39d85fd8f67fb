import { Provider, storeManager } from "@headwater/core";
import { counter, elapse, isolateTests, manualOrigin } from "./fixtures";

isolateTests();

const INITIAL = { loaded: false, loading: false, error: null, data: undefined };
const error = new Error("down");

/** A provider that has read "old", and then failed. */
async function loadedThenFailed(options) {
  const { provider, answers } = manualOrigin(options);
  provider.read();
  answers[0].resolve("old");
  await elapse();
  provider.cleanCache();
  provider.read().catch(() => {});
  answers[1].reject(error);
  await elapse();
  return { provider, answers };
}

test("the initial state has four keys", () => {
  expect(new Provider().state).toStrictEqual(INITIAL);
});

test("initialState is laid over it, and its extra keys survive a read", async () => {
  const provider = counter({ initialState: { data: [], page: 1 } });
  expect(provider.state).toEqual({ ...INITIAL, data: [], page: 1 });
  await provider.read();
  expect(provider.state).toEqual({ ...INITIAL, loaded: true, data: 1, page: 1 });
});

test("readError keeps data and loaded", async () => {
  const { provider } = await loadedThenFailed();
  expect(provider.state).toEqual({ loaded: true, loading: false, error, data: "old" });
});

test("readStart keeps the old data and error", async () => {
  const { provider } = await loadedThenFailed();
  provider.read();
  expect(provider.state).toEqual({ loaded: true, loading: true, error, data: "old" });
});

test("readSuccess sets the data and clears the error", async () => {
  const { provider, answers } = await loadedThenFailed();
  provider.read();
  answers[2].resolve("new");
  await elapse();
  expect(provider.state).toEqual({ loaded: true, loading: false, error: null, data: "new" });
});

test("resetState lays the initial state over the current one", async () => {
  const { provider } = await loadedThenFailed({ initialState: { data: "first", page: 1 } });
  provider.config({ initialState: { data: "second" } });
  provider.resetState();
  expect(provider.state).toEqual({ ...INITIAL, data: "second", page: 1 });
});

test("cleanCache changes no state", async () => {
  const { provider } = await loadedThenFailed();
  const before = provider.state;
  provider.cleanCache();
  expect(provider.state).toBe(before);
});

test("each change makes a new object, which is in the store before its event", async () => {
  const provider = counter({ id: "ordered" });
  const seen = [provider.state];
  provider.on("*", () => seen.push(storeManager.state.ordered));
  await provider.read();
  provider.resetState();
  expect(new Set(seen).size).toBe(4);
  expect(seen.map(({ loading, data }) => [loading, data])).toEqual([
    [false, undefined],
    [true, undefined],
    [false, 1],
    [false, undefined],
  ]);
});
