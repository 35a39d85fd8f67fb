import {
  addPlugin,
  createScope,
  origin,
  Provider,
  Selector,
  together,
  write,
} from "@headwater/core";
import { deferred, flush, isolateTests, manual, served, shown } from "../../test/support/manual";

isolateTests();

let scope;
beforeEach(() => (scope = createScope()));
afterEach(() => scope.dispose());

/** The arguments of each call of a hook, as a growing array. */
function callsOf(hook) {
  const calls = [];
  addPlugin({ [hook]: (...args) => void calls.push(args) }, scope);
  return calls;
}

const fail = () => {
  throw new Error("mine");
};

test("a new provider is announced as its first state, then as created, then by init", () => {
  const log = [];
  const initialState = { data: 1 };
  addPlugin(
    {
      changed: (_, ...args) => log.push(args),
      created: (provider) => provider.on("init", () => log.push("event")) && log.push("created"),
    },
    scope,
  );
  const { state } = scope.get(new Provider({ initialState }));
  expect(log).toEqual([["init", initialState, state, state], "created", "event"]);
});

test("changed is given each change once, with its payload and both states", async () => {
  const provider = scope.get(served("data").provider);
  const changes = callsOf("changed");
  const first = provider.state;
  await provider.read();
  const loading = { ...first, loading: true };
  expect(changes).toEqual([
    [provider, "readStart", undefined, first, loading],
    [provider, "readSuccess", "data", loading, provider.state],
  ]);
});

test("a plugin hears nothing of the changes from before it was added", () => {
  const provider = scope.get(new Provider());
  let changes;
  together(() => {
    provider.setData(1);
    changes = callsOf("changed");
    provider.setData(2);
  });
  expect(changes.map(([, , data]) => data)).toEqual([2]);
});

test("plugins hear of all of a step's changes before a subscriber makes another", () => {
  const [a, b] = [scope.get(manual().provider), scope.get(manual().provider)];
  a.subscribe(({ data }) => data && b.setData("newer"));
  const changes = callsOf("changed");
  together(() => {
    a.setData("a");
    b.setData("older");
    expect(changes).toEqual([]);
  });
  expect(changes.map(([, , data]) => data)).toEqual(["a", "older", "newer"]);
});

test("a change that one plugin makes reaches the next after the one that caused it", () => {
  const provider = scope.get(new Provider());
  addPlugin({ changed: (_, __, data) => data === 1 && provider.setData(2) }, scope);
  const changes = callsOf("changed");
  provider.setData(1);
  provider.setData(3);
  expect(changes.map(([, , data]) => data)).toEqual([1, 2, 3]);
});

test("an optimistic change reaches plugins and subscribers, and is no event", () => {
  const provider = scope.get(new Provider());
  provider.setData(1);
  const [changes, seen, events] = [callsOf("changed"), shown(provider), jest.fn()];
  provider.on("*", events);
  write(() => deferred().promise, { optimistic: (edit) => edit(provider, () => 2) });
  expect(changes.map(([, change]) => change)).toEqual(["layer"]);
  expect(seen).toEqual([1, 2]);
  expect(events).not.toHaveBeenCalled();
});

test("cleaned names the parent or source that passed the clean on, before any listener", async () => {
  const root = scope.get(origin(() => 1));
  const [first, second] = [root.query({ n: 1 }), root.query({ n: 2 })];
  const selector = scope.get(new Selector(first));
  await selector.read();
  const cleans = callsOf("cleaned");
  const heard = [];
  root.on("cleanCache", () => heard.push(cleans.length));
  const options = { mine: true };
  together(() => {
    root.cleanCache(options);
    second.cleanCache();
  });
  const names = new Map(Object.entries({ root, first, second, selector }).map(([k, v]) => [v, k]));
  expect(cleans.map(([to, given, from]) => [names.get(to), given, names.get(from)])).toEqual([
    ["root", options, undefined],
    ["first", options, "root"],
    ["selector", { force: true }, "first"],
    ["second", options, "root"],
    ["second", undefined, undefined],
  ]);
  expect(heard).toEqual([5]);
});

test("a write is the cause of its cleans, those behind an edited selector too", async () => {
  const source = scope.get(origin(() => 1));
  const selector = scope.get(new Selector(source));
  await selector.read();
  const cleans = callsOf("cleaned");
  await write(() => 1, { name: "save", optimistic: (edit) => edit(selector, () => 2) });
  expect(cleans.find(([provider]) => provider === source)[2]).toMatchObject({ name: "save" });
});

test("read wraps readMethod, with the plugin added last outermost", async () => {
  const wrapping = (name) => ({
    name,
    read(provider, next) {
      return `${this.name}(${provider.id} ${next()})`;
    },
  });
  for (const plugin of [wrapping("inner"), {}, wrapping("outer")]) addPlugin(plugin, scope);
  expect(await scope.get(origin(() => "data", { id: "p" })).read()).toBe("outer(p inner(p data))");
});

test("incoming may replace data, and a later fetch has a higher order", async () => {
  const orders = [];
  addPlugin({ incoming: (_, data, order) => orders.push(order) && `${data}!` }, scope);
  const provider = scope.get(origin(() => "read"));
  expect(await provider.read()).toBe("read!");
  provider.setData("set");
  expect(provider.state.data).toBe("set!");
  provider.cleanCache();
  await provider.read();
  expect([orders[0] < orders[1], orders[1] < orders[2]]).toEqual([true, true]);
});

test("what incoming changes elsewhere is told together with the read's result", async () => {
  const [read, other] = [scope.get(origin(() => "data")), scope.get(new Provider())];
  addPlugin({ incoming: (from, data) => (from === read && other.setData(1), data) }, scope);
  const seen = [];
  other.on("setData", () => seen.push(read.state.data));
  await read.read();
  expect(seen).toEqual(["data"]);
});

test.each(["created", "changed", "incoming"])(
  "what %s throws is reported, and stops nothing",
  async (hook) => {
    const error = jest.spyOn(console, "error").mockImplementation(() => {});
    addPlugin({ [hook]: fail }, scope);
    const next = jest.fn((_, data) => data);
    addPlugin({ [hook]: next }, scope);
    expect(await scope.get(origin(() => "data")).read()).toBe("data");
    expect(next).toHaveBeenCalled();
    expect(error).toHaveBeenCalledWith(new Error("mine"));
  },
);

test("a plugin needs no hooks", async () => {
  const error = jest.spyOn(console, "error").mockImplementation(() => {});
  addPlugin({}, scope);
  expect(await scope.get(origin(() => "data")).read()).toBe("data");
  expect(error).not.toHaveBeenCalled();
});

test("usageChanged is told once of each subscriber that comes or goes", async () => {
  const provider = scope.get(origin(() => 1));
  const counts = [];
  addPlugin({ usageChanged: ({ meta }) => counts.push(meta.subscribers) }, scope);
  const [first, second] = [shown(provider), shown(provider)];
  await flush();
  first.stop();
  first.stop();
  second.stop();
  expect(counts).toEqual([1, 2, 1, 0]);
});

test("configured is told of config and addQuery, but not of a constructor's own", () => {
  class Prepared extends Provider {
    constructor(...args) {
      super(...args);
      this.config({ own: true });
      this.addQuery("own", () => ({}));
    }
  }
  const original = new Prepared();
  const configured = callsOf("configured");
  const child = scope.get(original).query({ n: 1 });
  child.config({ cacheTime: 1 });
  child.addQuery("later", () => ({}));
  expect(configured).toEqual([[child, { cacheTime: 1 }], [child]]);
});

test("reset is told after the states are reset and before subscribers are", async () => {
  const provider = scope.get(origin(() => "data"));
  const seen = shown(provider);
  await flush();
  const log = [];
  addPlugin({ reset: (which) => log.push(which === scope, provider.state.data, [...seen]) }, scope);
  scope.reset();
  expect(log).toEqual([true, undefined, [undefined, "data"]]);
});

test("of two runs with nothing between them, the later has the higher order", async () => {
  const orders = [];
  addPlugin({ incoming: (_, data, order) => orders.push(order) && data }, scope);
  const provider = scope.get(origin(() => 1, { cache: false }));
  await Promise.all([provider.read(), provider.read()]);
  expect(orders[1]).toBeGreaterThan(orders[0]);
});
