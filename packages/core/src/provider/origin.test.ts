import { createScope, origin, Provider, select, write } from "@headwater/core";
import { z } from "zod";
import { deferred, flush, isolateTests, manual, served, shown } from "../../test/support/manual";

isolateTests();

const refuse = () => jest.fn(() => Promise.reject(new Error("down")));

test("the function gets the query, a signal and the scope's context", async () => {
  const context = { token: "t" };
  const echo = origin((args) => ({ ...args }));
  const args = await createScope({ context }).get(echo).query({ id: 1 }).read();
  expect(args).toEqual({ query: { id: 1 }, context, signal: expect.any(AbortSignal) });
  expect(args.context).toBe(context);
});

test("anything but a function is refused at once", () => {
  expect(() => origin("/books", { id: "books" })).toThrow(
    'INVALID_OPTIONS in "books": origin needs a function, but got string',
  );
  expect(() => select(undefined)).toThrow("select needs a function");
});

test("new options don't show unless given", () => {
  expect(origin(() => 1).options).toEqual(new Provider().options);
});

test("a failure isn't retried by default", async () => {
  const fetcher = refuse();
  await expect(origin(fetcher).read()).rejects.toThrow("down");
  expect(fetcher).toHaveBeenCalledTimes(1);
});

test("retries wait as retryDelay says, and end with the last error", async () => {
  jest.useFakeTimers();
  const fetcher = refuse();
  const retryDelay = jest.fn((attempt) => attempt * 100);
  const provider = origin(fetcher, { retries: 2, retryDelay });
  provider.read();
  await jest.advanceTimersByTimeAsync(299);
  expect(fetcher).toHaveBeenCalledTimes(2);
  await jest.advanceTimersByTimeAsync(1);
  expect(provider.state.error.message).toBe("down");
  expect(retryDelay.mock.calls).toEqual([1, 2].map((n) => [n, expect.any(Error)]));
});

test("the default wait grows, but never past 30 s", async () => {
  jest.useFakeTimers();
  const times = [];
  origin(() => Promise.reject(times.push(Date.now())), { retries: 12 }).read();
  await jest.runAllTimersAsync();
  const waits = times.slice(1).map((time, at) => time - times[at]);
  expect(waits[0]).toBeLessThanOrEqual(500);
  expect(waits.at(-1)).toBeGreaterThanOrEqual(15_000);
  expect(Math.max(...waits)).toBeLessThanOrEqual(30_000);
});

test("cancelling ends the wait between retries", async () => {
  jest.useFakeTimers();
  const fetcher = refuse();
  const provider = origin(fetcher, { retries: 5 });
  provider.read();
  await flush();
  provider.cancel();
  await jest.runAllTimersAsync();
  expect(fetcher).toHaveBeenCalledTimes(1);
});

test("retryDelay may be a number, and a retry's success is the read's", async () => {
  jest.useFakeTimers();
  const provider = origin(jest.fn(() => "data").mockRejectedValueOnce(new Error("down")), {
    retries: 1,
    retryDelay: 7000,
  });
  provider.read();
  await jest.advanceTimersByTimeAsync(6999);
  expect(provider.state).toMatchObject({ loading: true, error: null });
  await jest.advanceTimersByTimeAsync(1);
  expect(provider.state.data).toBe("data");
});

test("a failure that comes after a cancel asks for no retryDelay", async () => {
  const retryDelay = jest.fn(() => 0);
  const { provider, calls } = manual({ retries: 1, retryDelay });
  provider.read();
  provider.cancel();
  calls[0].reject(new Error("aborted"));
  await flush();
  expect(retryDelay).not.toHaveBeenCalled();
});

test("the function gets a query of its own, which is empty for a root", async () => {
  const provider = origin((args) => {
    const seen = { ...args.query };
    args.query.id = "changed";
    return [seen, Object.keys(args).sort()];
  });
  const child = provider.query({ id: 1 });
  expect(await provider.read()).toEqual([{}, ["context", "query", "signal"]]);
  await child.read();
  expect(child.queryValue).toEqual({ id: 1 });
});

describe("parse", () => {
  test("a schema converts the data", async () => {
    const { provider } = served({ n: "3" }, { parse: z.object({ n: z.coerce.number() }) });
    expect(await provider.read()).toEqual({ n: 3 });
  });

  test("a refusal is INVALID_DATA, with the issues, the provider and the path", async () => {
    const parse = z.array(z.object({ n: z.number() }));
    const { provider } = served([{ n: "3" }], { id: "p", parse });
    await expect(provider.read()).rejects.toMatchObject({
      code: "INVALID_DATA",
      message: expect.stringMatching(/"p".* at 0\.n$/),
      issues: [{ path: [0, "n"] }],
    });
  });

  test("a function's throw is INVALID_DATA too, with its cause", async () => {
    const { provider } = served("{", { parse: JSON.parse });
    await expect(provider.read()).rejects.toMatchObject({
      code: "INVALID_DATA",
      cause: { name: "SyntaxError" },
    });
  });

  test("a schema that is also a function is used as a schema", async () => {
    const validate = async () => ({ value: "schema" });
    const parse = Object.assign(() => "function", { "~standard": { version: 1, validate } });
    expect(await served(1, { parse }).provider.read()).toBe("schema");
  });

  test("withQuery gives its children a parser of their own, in scopes too", async () => {
    const { provider } = served(({ id }) => (id ? { id } : []), { parse: z.array(z.unknown()) });
    const books = provider.withQuery("byId", (id) => ({ id }), { parse: (book) => book.id });
    expect(books).toBe(provider);
    expect(await books.queries.byId(7).read()).toBe(7);
    expect(await createScope().get(books.queries.byId(8)).read()).toBe(8);
    expect(await books.read()).toEqual([]);
  });
});

describe("setData", () => {
  test("it sets fresh, loaded data with no read, and selectors follow", async () => {
    const server = served(1);
    const doubled = shown(select(async ({ get }) => (await get(server.provider)) * 2));
    await flush();
    server.provider.setData((n) => n + 4);
    await flush();
    expect(await server.provider.read()).toBe(5);
    expect(doubled).toEqual([undefined, 2, 10]);
    expect(server.reads).toBe(1);
  });

  test("an older run never replaces it, and selectors don't wait for that run", async () => {
    const { provider, answer } = manual();
    const selector = select(({ get }) => get(provider));
    const reads = [provider.read(), selector.read()];
    provider.setData("set");
    expect(await reads[1]).toBe("set");
    await answer(0, "old");
    expect(await reads[0]).toBe("old");
    expect(provider.state).toEqual({ data: "set", loaded: true, loading: false, error: null });
  });

  test.each([null, undefined, 1])(
    "its updater is given %p without the change of a pending write",
    (data) => {
      const { provider } = manual();
      provider.setData(data);
      write(() => deferred().promise, { optimistic: (edit) => edit(provider, () => "hoped") });
      const update = jest.fn();
      provider.setData(update);
      expect(update.mock.calls).toEqual([[data]]);
    },
  );

  test("on a selector, it holds until a source changes", async () => {
    const server = served(1);
    const selector = select(({ get }) => get(server.provider));
    await selector.read();
    selector.setData(9);
    expect(await selector.read()).toBe(9);
    server.provider.cleanCache();
    expect(await selector.read()).toBe(1);
  });
});

test("meta follows freshness and subscribers", async () => {
  jest.useFakeTimers({ now: 1000 });
  const { provider } = served(1, { cacheTime: 50 });
  expect(provider.meta).toEqual({ stale: true, subscribers: 0, pendingWrites: 0 });
  shown(provider);
  await flush();
  expect(provider.meta).toEqual({
    stale: false,
    updatedAt: 1000,
    subscribers: 1,
    pendingWrites: 0,
  });
  jest.advanceTimersByTime(50);
  expect(provider.meta.stale).toBe(true);
});

test("a subclass may take the new members' names, and selectors still work", async () => {
  class Old extends Provider {
    constructor(...args) {
      super(...args);
      Object.assign(this, { context: 1, signal: 2, meta: 3, subscribe: 4, cancel: 5, setData: 6 });
    }
    readMethod() {
      return [this.context, this.signal, this.meta];
    }
  }
  const old = new Old();
  expect(
    await createScope()
      .get(select(({ get }) => get(old)))
      .read(),
  ).toEqual([1, 2, 3]);
});

test("a child starts from its parent's options as they are then, and has its own", () => {
  const provider = origin(() => 1, { id: "p", cacheTime: 1 });
  const [first, second] = [provider.query({ n: 1 }), provider.query({ n: 2 })];
  provider.config({ cacheTime: 2 });
  const third = provider.query({ n: 3 });
  provider.options.cacheTime = 3;
  const fourth = provider.query({ n: 4 });
  first.options.cacheTime = 9;
  expect([first, second, third, fourth].map(({ options }) => options.cacheTime)).toEqual([
    9, 1, 2, 3,
  ]);
  expect(second.options.id).toBe('p({"n":2})');
});
