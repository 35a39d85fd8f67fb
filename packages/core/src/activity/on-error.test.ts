import {
  activity,
  batch,
  createScope,
  derive,
  onError,
  origin,
  providers,
  select,
  write,
} from "@headwater/core";
import { begin } from "../../test/support/begin-write";
import {
  collectOnce,
  deferred,
  flush,
  isolateTests,
  manual,
  shown,
} from "../../test/support/manual";

isolateTests();

let failures, remove;
beforeEach(() => {
  failures = [];
  remove = onError((failure) => failures.push(failure));
});
afterEach(() => remove());

const down = new Error("down");
const refuse = () => Promise.reject(new Error("refused"));

test("a failed fetch is reported once, after its retries, and not by the selectors over it", async () => {
  jest.useFakeTimers();
  const fetcher = jest.fn(() => Promise.reject(down));
  const provider = origin(fetcher, { retries: 2, retryDelay: 1 });
  const middle = select(({ get }) => get(provider));
  const selectors = [select(({ get }) => get(middle)), derive(({ get }) => get(middle))];
  const subscriptions = [provider, ...selectors].map(shown);
  await jest.advanceTimersByTimeAsync(10);
  subscriptions.forEach(({ stop }) => stop());
  expect(fetcher).toHaveBeenCalledTimes(3);
  expect(failures.map((each) => [each.error, each.provider.id, each.write])).toEqual([
    [down, provider.id, undefined],
  ]);
});

test.each([0, 1])(
  "each failed request of a batch is reported once, with %d retries",
  async (retries) => {
    const users = batch(() => Promise.reject(down), { maxSize: 50, retries, retryDelay: 0 });
    const readAll = () =>
      Promise.allSettled(Array.from({ length: 100 }, (_, id) => users.query({ id }).read()));
    await readAll();
    expect(failures.map(({ provider }) => provider.queryValue.id)).toEqual([0, 50]);
    await readAll();
    expect(failures).toHaveLength(4);
  },
);

test("each error in a batch's answer is reported, also after a request has failed with it", async () => {
  const fetcher = jest.fn((queries) => queries.map(() => down)).mockRejectedValueOnce(down);
  const users = batch(fetcher);
  const readAll = () => Promise.allSettled([1, 2].map((id) => users.query({ id }).read()));
  await readAll();
  await readAll();
  expect(failures.map(({ provider }) => provider.queryValue.id)).toEqual([1, 1, 2]);
});

test("a selector's own failure is reported", async () => {
  await select(refuse, { id: "own" }).read().catch(String);
  expect(failures.map(({ provider }) => provider.id)).toEqual(["own"]);
});

test("a failed write is reported with its record, once it has been taken back", async () => {
  const { provider } = manual();
  provider.setData("old");
  const seen = [];
  const stop = onError(() => seen.push(provider.state.data));
  await begin({ meta: "m", optimistic: (edit) => edit(provider, () => "new") }).fail(down);
  stop();
  expect(failures).toMatchObject([{ error: down, write: { meta: "m", error: down } }]);
  expect(seen).toEqual(["old"]);
});

test.each([
  ["returns its promise", () => write(refuse)],
  ["awaits it", async () => void (await write(refuse))],
  ["begins it later", async () => (await null, write(refuse))],
  ["throws another error", () => write(refuse).catch(refuse)],
])("only the outer write is reported, if its action %s", async (_, action) => {
  const error = await write(action, { name: "outer" }).catch((reason) => reason);
  await flush();
  expect(failures.map((each) => [each.write.name, each.error])).toEqual([["outer", error]]);
});

test("writes that fail side by side are each reported, also with one error", async () => {
  const writes = ["a", "b", "c"].map((name) => begin({ name }));
  await writes[2].fail(down);
  await Promise.all([writes[0].fail(down), writes[1].fail(down)]);
  expect(failures.map(({ write }) => write.name)).toEqual(["c", "a", "b"]);
});

test("aborts aren't reported, nor is a write from before a logout, but a timeout is", async () => {
  const { provider } = manual({ abortable: true });
  provider.read().catch(String);
  provider.cancel();
  const abandoned = begin();
  providers.reset();
  await abandoned.fail();
  for (const reason of ["changed my mind", new DOMException("late", "TimeoutError")]) {
    const controller = new AbortController();
    const pending = begin({ signal: controller.signal });
    controller.abort(reason);
    await pending.fail(reason);
  }
  expect(failures.map(({ error }) => error.name)).toEqual(["TimeoutError"]);
});

test("it hears every scope, or the one that it is given, until it is removed", async () => {
  const scope = createScope();
  const scoped = jest.fn();
  const stop = onError(scoped, { scope });
  await begin({ scope }).fail();
  await begin().fail();
  stop();
  await begin({ scope }).fail();
  expect([scoped.mock.calls.length, failures.length]).toEqual([1, 3]);
});

test("a listener that throws is reported, and stops no other", async () => {
  const reported = jest.spyOn(console, "error").mockImplementation(() => {});
  const later = jest.fn();
  const stops = [onError(() => JSON.parse("{")), onError(later)];
  await begin().fail();
  stops.forEach((stop) => stop());
  expect([reported.mock.calls.length, later.mock.calls.length]).toEqual([1, 1]);
});

test("a listener that isn't a function is refused", () => {
  expect(() => onError("toast")).toThrow("onError needs a function, but got string");
});

test("a write that was aborted with null is neither reported nor logged", async () => {
  const log = jest.spyOn(console, "error").mockImplementation(() => {});
  const controller = new AbortController();
  const pending = begin({ signal: controller.signal });
  controller.abort(null);
  await pending.fail(down);
  expect([failures, log.mock.calls]).toEqual([[], []]);
});

test("an error isn't kept in memory once it has been reported", async () => {
  await begin().fail();
  const error = new WeakRef(failures.pop().error);
  await collectOnce();
  expect(error.deref()).toBeUndefined();
});

describe("a selector with sources", () => {
  test("is reported if its own function throws", async () => {
    const sources = [origin(() => 1).query({ id: 1 }), activity];
    const total = select(({ get }) => get(sources).then(refuse), { id: "total" });
    await total.read().catch(String);
    expect(failures.map(({ provider }) => provider.id)).toEqual(["total"]);
  });

  test("isn't reported for passing on an error that its source no longer shows", async () => {
    const books = origin(() => Promise.reject(down), { id: "books" });
    const tidying = deferred();
    const shelf = select(({ get }) => get(books).finally(() => tidying.promise));
    const reading = shelf.read();
    await flush();
    books.resetState();
    tidying.resolve();
    await expect(reading).rejects.toBe(down);
    expect(failures.map(({ provider }) => provider.id)).toEqual(["books"]);
  });

  test("isn't reported for passing on what a derive has thrown", async () => {
    const text = origin(() => "{");
    const parsed = derive(({ get }) => JSON.parse(get(text)), { id: "parsed" });
    const { stop } = shown(derive(({ get }) => get(parsed), { id: "outer" }));
    await flush();
    stop();
    expect(failures.map(({ provider }) => provider.id)).toEqual(["parsed"]);
  });
});

describe("while an older write is pending", () => {
  let scope;
  beforeEach(() => {
    scope = createScope();
    begin({ scope });
  });

  test("writes that fail together with one error are each reported", async () => {
    await Promise.all(["a", "b"].map((name) => begin({ scope, name }).fail(down)));
    expect(failures.map(({ write }) => write.name)).toEqual(["a", "b"]);
  });

  test.each([
    ["the listener is removed", () => remove()],
    ["the user logs out", () => scope.reset()],
  ])("a failure isn't reported if %s just after it", async (_, end) => {
    await write(refuse, { scope }).catch(end);
    await flush();
    expect(failures).toEqual([]);
  });
});
