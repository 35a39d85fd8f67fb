import { Provider, Selector, storeManager, write } from "@headwater/core";
import { deferred, flush, isolateTests, manual, shown } from "../../test/support/manual";

isolateTests();

test("a single extra key of the initial state outlives a change", () => {
  const provider = new Provider({ initialState: { page: 1 } });
  provider.setData("data");
  expect(provider.state.page).toBe(1);
});

test("an init action starts an entry afresh, with none of its old keys", () => {
  const action = { type: "dataProvider/init", baseType: "init", id: "p", initialState: {} };
  const { p } = storeManager.reducer({ p: { ...new Provider().state, page: 1 } }, action);
  expect(p).toEqual({ loaded: false, loading: false, error: null, data: undefined });
});

test("an optimistic change alters the data and nothing else", () => {
  const provider = new Provider({ initialState: { data: 1, error: "old" } });
  write(() => deferred().promise, { optimistic: (edit) => edit(provider, () => 2) });
  expect(provider.state).toEqual({ loaded: false, loading: false, error: "old", data: 2 });
});

test("a preview shows data while the load goes on, and is no event", async () => {
  const { provider, answer } = manual();
  const selector = new Selector(provider);
  shown(selector);
  const events = jest.fn();
  selector.on("*", events);
  provider.cleanCache();
  provider.cleanCache();
  await answer(0, "overtaken");
  await flush();
  expect(selector.state).toEqual({ loaded: true, loading: true, error: null, data: "overtaken" });
  expect(events).not.toHaveBeenCalled();
});
