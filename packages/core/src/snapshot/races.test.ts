import { createScope, defaultScope, requireScopes, select, Selector, write } from "@headwater/core";
import { deferred, flush, isolateTests, manual, served, shown } from "../../test/support/manual";

isolateTests();
beforeEach(() => jest.useFakeTimers());

async function snapshotOf(provider) {
  const scope = createScope();
  await scope.get(provider).read();
  return scope.dehydrate();
}

test("a reset while a snapshot's children are being made leaves none of its data", async () => {
  const root = served("secret", { id: "users" }).provider;
  const snapshot = await snapshotOf(root.query({ id: 1 }));
  const scope = createScope();
  scope.get(root).once("child-init", () => scope.reset());
  scope.hydrate(snapshot);
  expect(scope.get(root).query({ id: 1 }).state.data).toBeUndefined();
});

test("a selector that waits on a run is never answered with a snapshot from before a clean", async () => {
  const { provider, answer } = manual({ id: "source" });
  const saving = snapshotOf(provider);
  await answer(0, "saved");
  const snapshot = await saving;

  const scope = createScope();
  jest.advanceTimersByTime(1);
  scope.get(provider).cleanCache();
  const read = scope.get(new Selector(provider, (_query, data) => data)).read();
  // Past its `readAgainMaxTime`, it takes the first answer that it gets.
  await jest.advanceTimersByTimeAsync(6000);
  scope.get(provider).cleanCache();
  scope.hydrate(snapshot);
  await answer(1, "fetched");
  expect(await read).toBe("fetched");
});

test("a selector's caller gets its own result, though a snapshot comes after a clean", async () => {
  const { provider, answer } = manual({ id: "source" });
  const selector = new Selector(provider, (_query, data) => data, { id: "selector" });
  const read = selector.read();
  selector.cleanCache();
  jest.advanceTimersByTime(1);
  const saving = snapshotOf(selector);
  await answer(1, "saved");
  defaultScope.hydrate(await saving);
  await answer(0, "fetched");
  expect(await read).toBe("fetched");
});

test("an optimistic change isn't joined with data from both sides of a clean", async () => {
  const [left, right] = [manual({ id: "left" }), manual()];
  const edited = served("plain").provider;
  const join = new Selector([left.provider, right.provider, edited], (_query, all) => all.join());
  const seen = shown(join);
  await left.answer(0, "old");
  await right.answer(0, "old");
  join.cleanDependenciesCache({ except: [edited] });
  await jest.advanceTimersByTimeAsync(1);
  const saving = snapshotOf(left.provider);
  await left.answer(2, "new");
  defaultScope.hydrate(await saving);
  write(() => deferred().promise, { optimistic: (edit) => edit(edited, () => "edited") });
  await flush();
  await left.answer(1, "new");
  await right.answer(1, "new");
  expect(seen).toEqual([undefined, "old,old,plain", "new,new,edited"]);
});

test("a subscriber reads again when an old snapshot replaces its error", async () => {
  const { provider, calls, answer } = manual({ id: "source" });
  const saving = snapshotOf(provider);
  await answer(0, "saved");
  const seen = shown(provider);
  jest.advanceTimersByTime(1);
  provider.cleanCache();
  await flush();
  calls[2].reject(new Error("refused"));
  await flush();
  defaultScope.hydrate(await saving);
  await answer(3, "fetched");
  expect(seen).toEqual([undefined, "saved", "fetched"]);
});

describe("a selector that is hydrated before its sources exist", () => {
  let source, inner, outer, allowDefaultScope;
  beforeEach(() => {
    source = served("old", { id: "source" });
    inner = select(({ get }) => get(source.provider), { id: "inner" });
    outer = select(({ get }) => get(inner), { id: "outer" });
    allowDefaultScope = requireScopes();
  });
  afterEach(() => allowDefaultScope());

  function hydrated(snapshot, provider) {
    const scope = createScope();
    scope.hydrate(snapshot);
    scope.get(provider);
    return scope;
  }

  async function afterAClean(scope, provider) {
    source.data = "new";
    scope.get(source.provider).cleanCache();
    await flush();
    return scope.get(provider).read();
  }

  test("follows a clean from behind a selector that was never made", async () => {
    const scope = hydrated(await snapshotOf(outer), outer);
    expect(await afterAClean(scope, outer)).toBe("new");
  });

  test("costs no request, and follows a clean after that read", async () => {
    const scope = hydrated(await snapshotOf(outer), outer);
    expect(await scope.get(outer).read()).toBe("old");
    expect(source.reads).toBe(1);
    expect(await afterAClean(scope, outer)).toBe("new");
  });

  test("still follows its source once it has been passed on in another snapshot", async () => {
    const relayed = hydrated(await snapshotOf(inner), inner).dehydrate();
    expect(await afterAClean(hydrated(relayed, inner), inner)).toBe("new");
  });

  test("is passed on as fresh once its source has been made", async () => {
    const scope = hydrated(await snapshotOf(inner), inner);
    scope.get(source.provider);
    await flush();
    expect(scope.dehydrate().entries.map(({ stale }) => stale)).toEqual([undefined, undefined]);
  });
});

describe("an optimistic change doesn't join an entry that is shown during a reload", () => {
  const all = (_query, ...results) => results;
  const edit = (provider) =>
    write(() => deferred().promise, { optimistic: (change) => change(provider, () => "edited") });

  function savedWith(provider, data) {
    jest.advanceTimersByTime(1);
    const scope = createScope();
    scope.get(provider).setData(data);
    const snapshot = scope.dehydrate();
    jest.advanceTimersByTime(1);
    return snapshot;
  }

  test("with data from before a clean that the entry comes after", async () => {
    const name = served("saved").provider;
    const root = manual({ id: "root" }).provider;
    const [a, b] = [root.query({ n: 1 }), root.query({ n: 2 })];
    for (const each of [a, b]) each.setData("before");
    const seen = shown(new Selector(name, [a, b], (_query, ...results) => results.flat()));
    await flush();
    root.cleanCache();
    await flush();
    const snapshot = savedWith(a, "between");
    root.cleanCache();
    defaultScope.hydrate(snapshot);
    edit(name);
    await flush();
    expect(seen).toEqual([undefined, ["saved", "before", "before"]]);
  });

  test("with data from after a clean that the entry comes before", async () => {
    const [name, source] = [served("saved").provider, served("before").provider];
    const middle = new Selector(source, manual().provider, (_query, data) => data, { id: "mid" });
    const seen = shown(new Selector(name, [middle, source], all));
    await flush();
    defaultScope.hydrate(savedWith(middle, "before"));
    source.setData("after");
    edit(name);
    await flush();
    expect(seen).toEqual([undefined]);
  });
});
