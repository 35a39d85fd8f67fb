import { createScope, hold, Provider, select } from "@headwater/core";

function held() {
  const scope = createScope();
  const original = new Provider({ id: `held-${++count}`, initialState: { loaded: true, data: 1 } });
  const provider = scope.get(original);
  const heard = [];
  const holder = hold(provider, { onData: () => heard.push(provider.state.data) });
  provider.read = holder.read;
  return { scope, provider, holder, heard };
}
let count = 0;

test("reading held data starts no run", async () => {
  const { provider } = held();
  const { state } = provider;
  provider.cleanCache();
  expect(await provider.read()).toBe(1);
  expect(provider.state).toBe(state);
});

test("shown data stays out of snapshots, and set data goes in", () => {
  const { scope, holder } = held();
  holder.show(2);
  expect(scope.dehydrate().entries).toEqual([]);
  holder.set(3, { type: "three" });
  expect(scope.dehydrate().entries).toMatchObject([{ data: 3 }]);
});

test("the holder hears of a change before listeners do", () => {
  const { provider, heard } = held();
  provider.on("setData", () => heard.push("listener"));
  provider.setData(2);
  expect(heard).toEqual([2, "listener"]);
});

test("selectors follow a change of state that came with no clean", async () => {
  const { scope, provider } = held();
  const double = scope.get(select(async ({ get }) => (await get(provider)) * 2));
  provider.setData(5);
  expect(await double.read()).toBe(10);
  provider.resetState();
  expect(await double.read()).toBe(2);
});
