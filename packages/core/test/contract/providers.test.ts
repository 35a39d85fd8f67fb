import { Provider, providers, Selector, storeManager } from "@headwater/core";
import { capture, cleansOf, counter, isolateTests } from "./fixtures";

isolateTests();

const ids = (group) => group.elements.map(({ id }) => id);

test("it holds providers, selectors and children in creation order", () => {
  const a = new Provider({ id: "a" });
  new Selector(a, { id: "s" });
  a.query({ x: 1 });
  new Provider({ id: "b" });
  expect(ids(providers)).toEqual(["a", "s", 'a({"x":1})', "b"]);
  expect(providers.size).toBe(4);
});

test.each([
  ["getByTag", { id: "a", tags: "key" }],
  ["getById", { id: "key" }],
])("%s gives a stable, live group that starts empty", (method, options) => {
  const group = providers[method]("key");
  expect([group.size, group.elements]).toEqual([0, []]);
  new Provider(options);
  new Provider({ id: "other", tags: "other" });
  expect(providers[method]("key")).toBe(group);
  expect([group.size, ids(group)]).toEqual([1, [options.id]]);
});

describe.each([
  ["providers", () => providers],
  ["a tag group", () => providers.getByTag("t")],
  ["an id group", () => providers.getById("a")],
])("%s", (_name, groupOf) => {
  const member = () => counter({ id: "a", tags: "t" });

  test.each(["config", "cleanCache", "cleanDependenciesCache", "resetState", "clear"])(
    "%s returns the group",
    (method) => expect(groupOf()[method]()).toBe(groupOf()),
  );

  test("config applies all that it remembers to current members", () => {
    const provider = member();
    groupOf().config({ x: "group" });
    provider.config({ x: "own" });
    groupOf().config({ y: "group" });
    expect(provider.options).toMatchObject({ x: "group", y: "group" });
  });

  test("config reaches later members", () => {
    groupOf().config({ x: 1 }).config({ y: 2 });
    expect(member().options).toMatchObject({ x: 1, y: 2 });
  });

  test.each(["cleanCache", "cleanDependenciesCache"])(
    "%s is called on members with its options",
    (method) => {
      const spy = jest.spyOn(member(), method);
      groupOf()[method]({ force: true });
      expect(spy.mock.calls).toEqual([[{ force: true }]]);
    },
  );

  test("resetState resets members", async () => {
    const provider = member();
    await provider.read();
    groupOf().resetState();
    expect(provider.state.loaded).toBe(false);
  });

  test("onNewProvider is told of each new member until it is unsubscribed", () => {
    const [seen, removed] = [[], jest.fn()];
    const stop = groupOf().onNewProvider((provider) => seen.push(provider.id));
    groupOf().onNewProvider(removed)();
    member();
    stop();
    expect(seen).toEqual(["a"]);
    expect(removed).not.toHaveBeenCalled();
  });

  test("clear forgets members", () => {
    member();
    expect(groupOf().clear().size).toBe(0);
  });

  test("clear forgets configuration", () => {
    groupOf().config({ x: 1 }).clear();
    expect(member().options).not.toHaveProperty("x");
  });
});

test("a group's clean reaches a child by its parent and again as a member", () => {
  const cleans = cleansOf(counter().query({ x: 1 }));
  providers.cleanCache();
  expect(cleans).toHaveBeenCalledTimes(2);
});

test.each([
  ["on", 4],
  ["once", 2],
  ["onChild", 4],
  ["onceChild", 2],
])("%s subscribes on each current member", (method, calls) => {
  const members = [counter(), counter()];
  const [listener, removed] = [jest.fn(), jest.fn()];
  providers[method]("ping", listener);
  providers[method]("ping", removed)();
  members.push(counter());
  for (const provider of [...members, ...members]) {
    provider.emit("ping");
    provider.query({ x: 1 }).emit("ping");
  }
  expect(listener).toHaveBeenCalledTimes(calls);
  expect(removed).not.toHaveBeenCalled();
});

test("call gives each member's result, and warns of a missing method", () => {
  class Adder extends Provider {
    add(a, b) {
      return `${this.id}${a + b}`;
    }
  }
  const warn = capture("warn");
  new Adder({ id: "a" });
  new Provider({ id: "b" });
  expect(providers.call("add", 1, 2)).toEqual(["a3", undefined]);
  expect(warn.mock.calls).toEqual([['@headwater/core: "b" has not method "add"']]);
});

test("onNewProvider runs during construction, for children too, with the final id", () => {
  class Addon extends Provider {
    field = "set";
  }
  capture("warn");
  new Provider({ id: "a" });
  const seen = [];
  const stop = providers.onNewProvider(({ id, field }) => seen.push([id, field]));
  const second = new Addon({ id: "a" });
  const child = second.query({ x: 1 });
  stop();
  expect(seen).toEqual([
    [second.id, undefined],
    [child.id, undefined],
  ]);
});

test("a new provider takes constructor, id group, global, then tag groups in tags order", () => {
  const keys = (from, ...names) => Object.fromEntries(names.map((name) => [name, from]));
  providers.getByTag("second").config(keys("second", "e"));
  providers.getByTag("first").config(keys("first", "d", "e"));
  providers.config(keys("global", "c", "d", "e"));
  providers.getById("p").config(keys("id", "b", "c", "d", "e"));
  const provider = new Provider({ id: "p", tags: ["first", "second"], ...keys("own", ..."abcde") });
  expect(provider.options).toMatchObject({
    a: "own",
    b: "id",
    c: "global",
    d: "first",
    e: "second",
  });
});

test("after construction the latest config wins", () => {
  providers.getByTag("t").config({ from: "tag" });
  const provider = new Provider({ id: "p", tags: "t" });
  providers.getById("p").config({ from: "id" });
  expect(provider.options.from).toBe("id");
});

describe("providers.clear", () => {
  test("discards tag and id groups, and frees ids", () => {
    const before = [providers.getByTag("t"), providers.getById("a")];
    new Provider({ id: "a", tags: "t" });
    providers.clear();
    expect(providers.getByTag("t")).not.toBe(before[0]);
    expect(providers.getById("a")).not.toBe(before[1]);
    expect(new Provider({ id: "a" }).id).toBe("a");
  });

  test("keeps store state and existing providers", async () => {
    const provider = counter({ id: "survivor" });
    await provider.read();
    providers.clear();
    expect(storeManager.state.survivor.data).toBe(1);
    provider.cleanCache();
    expect(await provider.read()).toBe(2);
    expect(storeManager.state.survivor.data).toBe(2);
  });

  test("keeps global onNewProvider listeners", () => {
    const listener = jest.fn();
    const stop = providers.onNewProvider(listener);
    providers.clear();
    new Provider();
    stop();
    expect(listener).toHaveBeenCalledTimes(1);
  });
});
