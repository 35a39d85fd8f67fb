import { createScope } from "@headwater/core";
import { createState } from "@headwater/state";
import { changesOf, deferred } from "../../test/fixtures";

const error = new Error("unreadable");
function onRead(value) {
  if (value < 0) throw error;
  return value;
}

function open(n) {
  const scope = createScope();
  const store = scope.get(createState({ initial: { n } }));
  return { scope, store, path: store.at("n", { onRead }) };
}

describe("a path shows what its onRead throws", () => {
  test.each([
    ["the same value is stored again", (path) => (path.set(-1), path.set(-1))],
    ["another unreadable value is stored", (path) => (path.set(-1), path.set(-2))],
    ["a load brings the value", (path) => path.load(() => -1)],
    ["the value interrupts a load", (path) => (path.load(() => deferred().promise), path.set(-1))],
    [
      "a load that would replace the value is cancelled",
      (path) => (path.set(-1), path.load(() => deferred().promise), path.cancel()),
    ],
  ])("after %s", async (_, change) => {
    const { path } = open(1);
    await change(path);
    expect(path.state).toMatchObject({ loading: false, error });
    await expect(path.read()).rejects.toBe(error);
  });

  test.each([-1, -2, 1])("after a logout takes it from %i to an unreadable value", async (n) => {
    const { scope, path } = open(-1);
    path.set(n);
    scope.reset();
    expect(path.state.error).toBe(error);
    await expect(path.read()).rejects.toBe(error);
  });
});

describe("an unreadable path recovers", () => {
  test.each([
    ["a write", ({ path }) => path.set(1)],
    ["a load", ({ path }) => path.load(() => 1)],
    ["an action", ({ store }) => store.dispatch(() => ({ n: 1 }))],
    ["a logout", ({ scope }) => scope.reset()],
  ])("after %s", async (_, change) => {
    const parts = open(1);
    parts.path.set(-1);
    await change(parts);
    expect(parts.path.state).toMatchObject({ loading: false, error: null, data: 1 });
    expect(await parts.path.read()).toBe(1);
  });

  test("after a logout and an action, though its initial value is unreadable", () => {
    const { scope, store, path } = open(-1);
    scope.reset();
    store.dispatch(() => ({ n: 1 }));
    expect(path.state).toMatchObject({ error: null, data: 1 });
  });
});

test.each([
  ["readable", -1, 1],
  ["unreadable", 1, -1],
])("a load still shows as loading after an action has made the value %s", async (_, from, to) => {
  const { store, path } = open(from);
  const answer = deferred();
  const load = path.load(() => answer.promise);
  const changes = changesOf(path);
  store.dispatch(() => ({ n: to }));
  expect(changes).toMatchObject([{ loading: true, error: to < 0 ? error : null }]);
  answer.resolve(2);
  await load;
  expect(path.state).toMatchObject({ loading: false, error: null, data: 2 });
});

test("a load that fails shows its own error, though the stored value is unreadable", async () => {
  const { path } = open(-1);
  const offline = new Error("offline");
  await expect(path.load(() => Promise.reject(offline))).rejects.toBe(offline);
  expect(path.state.error).toBe(offline);
});

test("a logout that ends a load and makes the value readable leaves nothing loading", async () => {
  const { scope, path } = open(1);
  path.set(-1);
  const load = path.load(() => deferred().promise);
  scope.reset();
  expect(path.state).toMatchObject({ loading: false, error: null, data: 1 });
  await expect(load).rejects.toMatchObject({ name: "AbortError" });
});

test("an action straight after a logout doesn't bring back the loading that it ended", () => {
  const { scope, store, path } = open(-1);
  void path.load(() => deferred().promise);
  scope.reset();
  store.dispatch(() => ({ n: 1 }));
  expect(path.state).toMatchObject({ loading: false, error: null, data: 1 });
});
