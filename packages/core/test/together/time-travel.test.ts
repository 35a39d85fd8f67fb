import { origin, providers, select, write } from "@headwater/core";
import { mountHost, restoreOwnStore } from "../support/host-store";
import { deferred, flush, isolateTests, manual, served, shown } from "../support/manual";

isolateTests();
restoreOwnStore();

function append(provider, item) {
  const answer = deferred();
  const optimistic = (edit) => edit(provider, (list) => [...list, item]);
  write(() => answer.promise, { optimistic }).catch(() => {});
  return answer;
}

describe("time travel during a write", () => {
  async function travelled() {
    const host = mountHost();
    const server = served(["a"]);
    const seen = shown(server.provider);
    await flush();
    const before = host.store.getState();
    const answer = append(server.provider, "b");
    const during = host.store.getState();
    host.jump(before);
    return { ...host, server, provider: server.provider, seen, answer, during };
  }

  test("shows the state that it goes to, either way", async () => {
    const { seen, jump, during, provider } = await travelled();
    jump(during);
    expect(seen).toEqual([undefined, ["a"], ["a", "b"], ["a"], ["a", "b"]]);
    expect(provider.meta.pendingWrites).toBe(1);
  });

  test("doesn't keep a failed change on show", async () => {
    const { jump, during, provider, answer, entryOf } = await travelled();
    jump(during);
    answer.reject(new Error("No"));
    await flush();
    expect(provider.state.data).toEqual(["a"]);
    expect(entryOf(provider)).toBe(provider.state);
  });

  test("ends on the server's data after a success", async () => {
    const { server, provider, answer, entryOf } = await travelled();
    server.data = ["a", "b"];
    answer.resolve();
    await flush();
    expect(provider.state).toMatchObject({ data: ["a", "b"], loading: false });
    expect(entryOf(provider)).toBe(provider.state);
  });

  test("leaves the cache, which the next write builds on", async () => {
    const { provider, answer } = await travelled();
    append(provider, "c");
    expect(provider.state.data).toEqual(["a", "b", "c"]);
    answer.reject(new Error("No"));
    await flush();
    expect(await provider.read()).toEqual(["a", "c"]);
  });
});

test("a read in flight still lands after time travel, in its selectors too", async () => {
  const { store, jump, entryOf } = mountHost();
  const { provider, answer } = manual();
  const double = select(async ({ get }) => (await get(provider)) * 2);
  await flush();
  const start = store.getState();
  shown(double);
  jump(start);
  await answer(0, 2);
  expect([entryOf(provider).data, entryOf(double).data]).toEqual([2, 4]);
  expect(double.state).toMatchObject({ data: 4, loading: false });
});

test("a batched action from before the jump doesn't undo it in the store", async () => {
  const { store, jump, entryOf } = mountHost({ batch: true });
  const [jumping, staying] = [origin(() => 0), origin(() => 0)];
  jumping.setData(1);
  await flush();
  const past = store.getState();
  jumping.setData(2);
  await flush();
  jumping.setData(3);
  staying.setData(3);
  jump(past);
  await flush();
  expect([jumping.state.data, staying.state.data]).toEqual([1, 3]);
  expect([entryOf(jumping).data, entryOf(staying).data]).toEqual([1, 3]);
});

test("a state set by the host isn't undone by the late init of its new provider", async () => {
  const { store, jump, entryOf } = mountHost();
  const provider = origin(() => 0, { id: "queued" });
  jump({ data: { ...store.getState().data, queued: { data: 7, loaded: true } } });
  await flush();
  expect([provider.state.data, entryOf(provider).data]).toEqual([7, 7]);
});

test("a jump made by the store's own subscriber reaches the provider", async () => {
  const { store, jump, entryOf } = mountHost();
  const provider = origin(() => 0);
  provider.setData(1);
  const past = store.getState();
  store.subscribe(() => entryOf(provider).data === 2 && jump(past));
  provider.setData(2);
  expect([provider.state.data, entryOf(provider).data]).toEqual([1, 1]);
});

test("a reset forgets preloaded states that no provider has taken yet", async () => {
  const preloaded = { data: { lazy: { data: "Ann's", loaded: true } } };
  const { store } = mountHost({ preloaded });
  providers.reset();
  expect(store.getState().data.lazy).toBeUndefined();
  expect(origin(() => 0, { id: "lazy" }).state.data).toBeUndefined();
});

test("entries of the host's that aren't states are left alone", () => {
  const { store } = mountHost({ preloaded: { data: { note: "text", none: null } } });
  expect(store.getState().data).toMatchObject({ note: "text", none: null });
  expect(origin(() => 0, { id: "note" }).state.loaded).toBe(false);
});
