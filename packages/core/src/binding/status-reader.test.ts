import { createScope, derive, origin } from "@headwater/core";
import { isSubscribed } from "@headwater/core/addon";
import { createStatusReader, observeRead, scopeEnvironment } from "@headwater/core/binding";
import { createTransfer, snapshotEnvironment } from "@headwater/core/binding";
import { flush, isolateTests, manual, served } from "../../test/support/manual";

isolateTests();

const readerOf = (provider, trail = {}, environment = {}) =>
  createStatusReader("test", environment, provider, trail);
const pass = (ms) => jest.advanceTimersByTimeAsync(ms);
const snapshotOf = (id, data) => ({
  version: 1,
  entries: [{ id, keys: [], queries: [], data, updatedAt: 1 }],
});

function mount(provider, options, trail) {
  const reader = readerOf(provider, trail);
  const onChange = jest.fn();
  const stop = reader.subscribe(onChange, options);
  reader.update(options);
  return { reader, onChange, stop, now: () => reader.get(options) };
}

describe("a placeholder", () => {
  test("shows while pending, keeps its identity, and gives way whatever equals says", async () => {
    const { provider, answer } = manual();
    const { reader } = mount(provider);
    const get = (placeholder) => reader.get({ placeholder, equals: () => true });
    expect(get(undefined).data).toBeUndefined();
    const pending = get([]);
    expect(pending).toMatchObject({ status: "pending", data: [] });
    expect(get([])).toBe(pending);
    await answer(0, ["Emma"]);
    expect(get([])).toMatchObject({ status: "success", data: ["Emma"] });
    provider.setData(["Persuasion"]);
    expect(get([]).data).toEqual(["Emma"]);
  });

  test("goes through select", () => {
    const { now } = mount(manual().provider, { placeholder: "abc", select: (text) => text.length });
    expect(now().data).toBe(3);
  });

  test("that is a provider is followed and never fetched, until the component goes", async () => {
    const summary = served("fetched");
    const { now, onChange, stop } = mount(manual().provider, { placeholder: summary.provider });
    await flush();
    onChange.mockClear();
    summary.provider.setData("Em");
    expect([now().data, onChange.mock.calls.length]).toEqual(["Em", 1]);
    summary.provider.cleanCache();
    await flush();
    stop();
    onChange.mockClear();
    summary.provider.setData("Emma");
    expect([summary.reads, onChange.mock.calls.length]).toEqual([0, 0]);
  });

  test("that is a provider gains no subscriber", () => {
    const placeholder = manual().provider;
    mount(manual().provider, { placeholder });
    expect(placeholder.meta.subscribers).toBe(0);
  });

  test("tells of a change only when another provider takes its place", () => {
    const [first, second] = [manual().provider, manual().provider];
    const { reader, onChange } = mount(manual().provider, { placeholder: first });
    onChange.mockClear();
    reader.update({ placeholder: first });
    expect(onChange).toHaveBeenCalledTimes(0);
    reader.update({ placeholder: second });
    expect(onChange).toHaveBeenCalledTimes(1);
    reader.update({ placeholder: "plain" });
    first.setData(1);
    second.setData(2);
    expect(onChange).toHaveBeenCalledTimes(1);
  });

  test("has the snapshot's data in a first render", () => {
    const placeholder = manual({ id: "summary" }).provider;
    placeholder.setData("live");
    const environment = snapshotEnvironment({}, snapshotOf("summary", "sent"));
    const reader = readerOf(manual().provider, {}, environment);
    expect([true, false].map((isFirst) => reader.get({ placeholder }, isFirst).data)).toEqual([
      "sent",
      "live",
    ]);
  });

  test("comes after the data that keepPrevious keeps", async () => {
    const trail = {};
    const options = { keepPrevious: true, placeholder: "…" };
    const before = mount(served("Emma").provider, options, trail);
    await flush();
    before.stop();
    const { provider, answer } = manual();
    const { now, reader } = mount(provider, options, trail);
    expect([now().data, reader.get({ placeholder: "…" }).data]).toEqual(["Emma", "…"]);
    await answer(0, "Persuasion");
    expect(now().data).toBe("Persuasion");
  });
});

test("a falsy provider is idle, shows no placeholder and has nothing to poll or refresh", async () => {
  const { now, reader } = mount(null, { placeholder: "…", poll: 10 });
  expect(now()).toMatchObject({ status: "idle" });
  expect(now().data).toBe(null);
  expect(reader.interval({ poll: () => 10 })).toBe(false);
  await expect(reader.refresh()).resolves.toBeUndefined();
});

test("poll follows its option, and ends with the subscription", async () => {
  jest.useFakeTimers();
  const books = served("Emma");
  const { reader, stop } = mount(books.provider, { poll: 100 });
  await pass(250);
  expect(books.reads).toBe(3);
  reader.update({ poll: ({ status, data }) => status === "success" && data === "Emma" && 1000 });
  await pass(900);
  expect(books.reads).toBe(3);
  await pass(100);
  expect(books.reads).toBe(4);
  stop();
  await pass(5000);
  expect([books.reads, reader.interval()]).toEqual([4, false]);
});

describe("observeRead", () => {
  function observe(props, { isLive = true, kind } = {}) {
    const host = { name: "test", environment: {}, isLive: () => isLive };
    Object.assign(host, { track: jest.fn(), trigger: jest.fn() });
    const observer = observeRead(
      host,
      () => props.provider,
      () => props.options,
      kind,
    );
    observer.prepare()();
    return { host, observer };
  }

  test("refuses a provider that isn't given by a function", () => {
    expect(() => observeRead({ name: "test" }, origin(Date.now), () => {})).toThrow(
      /INVALID_OPTIONS.*test needs a function/,
    );
  });

  test("reads nothing until its host is live", async () => {
    const books = served("Emma");
    const { observer } = observe({ provider: books.provider }, { isLive: false });
    await flush();
    expect([books.reads, observer.get().status]).toEqual([0, "pending"]);
  });

  test("moves its subscription and its actions to the next provider", async () => {
    const [first, second] = [served("Emma"), served("Persuasion")];
    const props = { provider: first.provider };
    const kind = { fields: [], actions: { which: (...args) => args } };
    const { host, observer } = observe(props, { kind });
    await flush();
    props.provider = second.provider;
    observer.prepare()();
    await flush();
    host.trigger.mockClear();
    observer.prepare()();
    first.provider.setData("Sanditon");
    expect(host.trigger).not.toHaveBeenCalled();
    expect(observer.get().data).toBe("Persuasion");
    expect(host.track).toHaveBeenCalledTimes(1);
    expect(observer.actions.which()[1]).toBe(second.provider);
    await observer.actions.refresh();
    observer.stop();
    second.provider.cleanCache();
    await flush();
    expect([first.reads, second.reads]).toEqual([1, 2]);
  });

  test.each([undefined, {}])(
    "drops a kept selection when the options become %p",
    async (options) => {
      const props = {
        provider: served("Emma").provider,
        options: { select: (text) => text.length },
      };
      const { observer } = observe(props);
      await flush();
      expect(observer.get(true).data).toBe(4);
      props.options = options;
      expect(observer.get(true).data).toBe("Emma");
    },
  );

  test("polls as its options say", async () => {
    jest.useFakeTimers();
    const books = served("Emma");
    observe({ provider: books.provider, options: { poll: 100 } });
    await pass(100);
    expect(books.reads).toBe(2);
  });

  test("has its effect depend on the state, and on what a poll function reads", () => {
    const poll = jest.fn(() => false);
    const { host, observer } = observe({ provider: manual().provider, options: { poll } });
    jest.clearAllMocks();
    observer.prepare();
    expect(host.track).toHaveBeenCalled();
    expect(poll).toHaveBeenCalledWith(expect.objectContaining({ status: "pending" }));
  });

  test("selects again each time, unless it is asked to keep the selection", async () => {
    let count = 0;
    const { observer } = observe({
      provider: served(1).provider,
      options: { select: () => ++count },
    });
    await flush();
    expect([false, false, true].map((keeps) => observer.get(keeps).data)).toEqual([1, 2, 2]);
  });
});

test.each([
  [true, undefined],
  [false, "Emma"],
])("parcels fill a scope only in a browser (on a server: %p)", async (isServer, data) => {
  const books = served("Emma", { id: "books" }).provider;
  const transfer = createTransfer("test");
  const parcels = await transfer.load(createScope().get(books));
  const scope = createScope();
  transfer.receive(scopeEnvironment("test", scope), parcels, isServer);
  expect(scope.get(books).state.data).toBe(data);
});

test("a failure is pending for a component that will read again, and an error otherwise", async () => {
  jest.spyOn(console, "error").mockImplementation(() => {});
  const provider = origin(() => Promise.reject(new Error("Down")));
  const { now } = mount(provider);
  await flush();
  expect([now().status, readerOf(provider).get().status]).toEqual(["error", "pending"]);
});

test("a first render is pending until there is data, whatever has failed meanwhile", async () => {
  jest.spyOn(console, "error").mockImplementation(() => {});
  const { reader } = mount(origin(() => Promise.reject(null)));
  await flush();
  expect([reader.get({}, true).status, reader.get().status]).toEqual(["pending", "error"]);
});

test("a first render shows the error of a derive that throws on the snapshot's data", () => {
  const { provider } = manual({ id: "text" });
  const parsed = derive(({ get }) => JSON.parse(get(provider)));
  const environment = snapshotEnvironment({}, snapshotOf("text", "{"));
  expect(readerOf(parsed, {}, environment).get({}, true).status).toBe("error");
});

test("updates with the same interval don't put off the poll of hydrated data", async () => {
  jest.useFakeTimers();
  const [scope, books] = [createScope(), served("Emma", { id: "books" })];
  scope.hydrate(snapshotOf("books", "sent"));
  const { reader } = mount(scope.get(books.provider), { poll: 100 });
  await pass(60);
  reader.update({ poll: 100 });
  await pass(40);
  expect(books.reads).toBe(1);
});

test("a component that polls, and goes during the first fetch, leaves no subscription", () => {
  const { provider } = manual();
  mount(provider, { poll: 100 }).stop();
  expect(isSubscribed(provider)).toBe(false);
});
