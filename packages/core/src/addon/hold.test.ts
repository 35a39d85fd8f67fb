import { createScope, hold, Provider, select, write } from "@headwater/core";
import { mountHost, restoreOwnStore } from "../../test/support/host-store";
import { deferred, flush } from "../../test/support/manual";

restoreOwnStore();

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

test("held data that was cleaned is fresh again once it is read", async () => {
  const { provider } = held();
  provider.cleanCache();
  await provider.read();
  expect(provider.meta.stale).toBe(false);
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

test("selectors follow shown data, and showing the same again changes nothing", async () => {
  const { scope, provider, holder, heard } = held();
  const double = scope.get(select(async ({ get }) => (await get(provider)) * 2));
  await double.read();
  holder.show(2);
  holder.show(2);
  expect([await double.read(), heard]).toEqual([4, [2]]);
});

test("reads share a promise, until the scope is disposed of", async () => {
  const { scope, holder } = held();
  expect(holder.read()).toBe(holder.read());
  scope.dispose();
  await expect(holder.read()).rejects.toMatchObject({ code: "SCOPE_DISPOSED" });
});

test("a status shows beside the data, and selectors stay cached", async () => {
  const { scope, provider, holder } = held();
  const same = scope.get(select(({ get }) => get(provider)));
  await same.read();
  const error = new Error("Down");
  holder.status("readStart");
  holder.status("readError", error);
  expect(provider.state).toEqual({ data: 1, loaded: true, loading: false, error });
  holder.status("readSuccess");
  expect([provider.state.data, provider.state.error, same.meta.stale]).toEqual([1, null, false]);
});

test("the scope isn't settled until every occupant has left", async () => {
  const { scope, holder } = held();
  holder.occupy()();
  const [first, second] = [holder.occupy(), holder.occupy()];
  const settled = jest.fn();
  void scope.settled().then(settled);
  first();
  await flush();
  expect(settled).not.toHaveBeenCalled();
  second();
  await flush();
  expect(settled).toHaveBeenCalled();
});

describe("an optimistic edit", () => {
  function add(provider, amount) {
    const answer = deferred();
    const optimistic = (edit) => edit(provider, (n) => n + amount);
    const ended = write(() => answer.promise, { optimistic }).catch(() => {});
    return { succeed: () => (answer.resolve(), ended), fail: () => (answer.reject(), ended) };
  }

  test("stays over data that is shown meanwhile, and goes on failure", async () => {
    const { provider, holder } = held();
    const ten = add(provider, 10);
    holder.show(2);
    expect(provider.state.data).toBe(12);
    await ten.fail();
    expect(provider.state.data).toBe(2);
  });

  test("becomes the data when the last pending write has ended", async () => {
    const { scope, provider } = held();
    const [ten, hundred] = [add(provider, 10), add(provider, 100)];
    await ten.succeed();
    expect([provider.state.data, scope.dehydrate().entries]).toEqual([111, []]);
    await hundred.fail();
    expect(scope.dehydrate().entries).toMatchObject([{ data: 11 }]);
  });

  test("that has succeeded isn't applied again to later data", async () => {
    const { provider, holder } = held();
    const [ten, hundred] = [add(provider, 10), add(provider, 100)];
    await ten.succeed();
    holder.show(20);
    expect(provider.state.data).toBe(120);
    await hundred.fail();
  });

  test("doesn't bring back, by failing, what resetState cleared", async () => {
    const { provider } = held();
    provider.setData(5);
    const [ten, hundred] = [add(provider, 10), add(provider, 100)];
    await ten.succeed();
    provider.resetState();
    await hundred.fail();
    expect(provider.state.data).toBe(1);
  });

  test("goes on failure, though time travel has returned to a state that showed it", async () => {
    const { store, jump } = mountHost();
    const provider = new Provider({ initialState: { loaded: true, data: 1 } });
    hold(provider);
    const ten = add(provider, 10);
    const during = store.getState();
    provider.setData(2);
    jump(during);
    await ten.fail();
    expect(provider.state.data).toBe(1);
  });

  test("that was made before the provider was held takes in a later state", async () => {
    const provider = new Provider({ initialState: { loaded: true, data: 1 } });
    const ten = add(provider, 10);
    hold(provider);
    provider.resetState();
    await ten.fail();
    expect(provider.state.data).toBe(1);
  });

  test("of a mirror is made to its parent", async () => {
    const whole = new Provider({ initialState: { loaded: true, data: { n: 1 } } });
    const part = whole.query({ key: "n" });
    hold(whole);
    hold(part, { editParent: (update) => (data) => ({ n: update(data.n) }) });
    await add(part, 10).succeed();
    expect(whole.state.data).toEqual({ n: 11 });
  });
});
