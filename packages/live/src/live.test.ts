import { createScope, origin, select, watch } from "@headwater/core";
import { z } from "zod";
import { manual } from "../test/manual-channel";
import { eventually, nextTasks } from "../test/stream-server";
import { cleanOn, live } from "./index";

let scope;
beforeEach(() => (scope = createScope()));
afterEach(() => scope.dispose());

const ignore = () => {};
const append = (all = [], message) => [...all, message];

function subscribed(source, options) {
  const provider = scope.get(live(source, options));
  const seen = [];
  const stop = provider.subscribe((state) => state.loaded && seen.push(state.data));
  return { provider, seen, stop };
}

describe("live", () => {
  test("nothing connects until a provider is read, and a passive watcher reads nothing", async () => {
    const { source, calls } = manual();
    watch(scope.get(live(source)), { passive: true });
    await nextTasks();
    expect(calls).toEqual([]);
  });

  test("a burst is one notification", async () => {
    const { source, send } = manual();
    const { seen } = subscribed(source, { reduce: (sum = 0, n) => sum + n });
    await send(...Array(1000).fill(1));
    await send(1, 1);
    expect(seen).toEqual([1000, 1002]);
  });

  test("a channel that never pauses still lets subscribers see data and leave", async () => {
    let closed = false;
    const { provider, stop } = subscribed(async function* () {
      try {
        for (let n = 0; ; n++) yield n;
      } finally {
        closed = true;
      }
    });
    await eventually(() => expect(provider.state.data).toBeGreaterThan(0));
    stop();
    await eventually(() => expect(closed).toBe(true));
  });

  test("a selector never sees two providers of one channel out of step", async () => {
    const { source, send } = manual();
    const pair = [live(source), live(source)];
    const seen = [];
    scope.get(select(({ get }) => get(pair))).subscribe(({ data }) => data && seen.push(`${data}`));
    for (const n of [1, 2, 3]) await send(n);
    expect([...new Set(seen)]).toEqual(["1,1", "2,2", "3,3"]);
  });

  test("a provider that joins late starts from the latest message", async () => {
    const { source, send, calls } = manual();
    subscribed(source);
    await send(1, 2);
    expect(await scope.get(live(source)).read()).toBe(2);
    expect(calls).toHaveLength(1);
  });

  test("a clean while connected keeps the data and the connection", async () => {
    const { source, send, calls } = manual();
    const { provider } = subscribed(source, { reduce: append });
    await send(1);
    provider.cleanCache();
    await send(2);
    expect([await provider.read(), calls.length]).toEqual([[1, 2], 1]);
  });

  test("a clean while disconnected starts over", async () => {
    const { source, send, calls } = manual();
    const { provider, stop } = subscribed(source, { reduce: append });
    await send(1);
    stop();
    await nextTasks();
    provider.cleanCache();
    const read = provider.read();
    await send(2);
    expect([await read, calls[1].lastMessage]).toEqual([[2], undefined]);
  });

  test("initial data counts as loaded once the channel is open, and seeds the reducer", async () => {
    const { source, send } = manual();
    const { provider } = subscribed(source, { initialState: { data: [0] }, reduce: append });
    await nextTasks();
    expect(provider.state).toMatchObject({ loaded: true, loading: false, data: [0] });
    await send(1);
    expect(provider.state.data).toEqual([0, 1]);
  });

  test("hydrated data is shown at once, and messages build on it", async () => {
    const { source, send } = manual();
    const log = live(source, { id: "log", reduce: append });
    const server = createScope();
    void server.get(log).read();
    await send(1);
    scope.hydrate(server.dehydrate());
    server.dispose();
    scope.get(log).subscribe(ignore);
    expect(scope.get(log).state.data).toEqual([1]);
    await send(2);
    expect(scope.get(log).state.data).toEqual([1, 2]);
  });

  test("parse converts each message in order, and one that fails is skipped", async () => {
    const { source, send } = manual();
    const onError = jest.fn();
    const { provider } = subscribed(source, { parse: z.coerce.number(), reduce: append, onError });
    await send("1", "x", "2");
    expect(provider.state).toMatchObject({ data: [1, 2], error: null });
    expect(onError.mock.calls.map(([error]) => error.code)).toEqual(["INVALID_DATA"]);
  });

  test("a reducer that throws costs that message alone", async () => {
    const { source, send } = manual();
    const onError = jest.fn();
    const { provider } = subscribed(source, { reduce: (all, m) => append(all, m.n), onError });
    await send({ n: 1 }, null, { n: 2 });
    expect([provider.state.data, onError.mock.calls.length]).toEqual([[1, 2], 1]);
  });

  test("retries are counted from the last message", async () => {
    const attempts = [];
    const { source, send, fail, calls } = manual({ retryDelay: (n) => (attempts.push(n), 0) });
    subscribed(source);
    await fail(new Error("down"));
    await fail(new Error("down"));
    await send("a");
    await fail(new Error("down"));
    await nextTasks();
    expect([attempts, calls.at(-1).lastMessage]).toEqual([[1, 2, 1], "a"]);
  });

  test("shouldRetry can make a failure final", async () => {
    const { source, send, fail, calls } = manual({ shouldRetry: () => false });
    const { provider } = subscribed(source);
    const error = new Error("down");
    await send(1);
    await fail(error);
    expect([provider.state.error, calls.length]).toEqual([error, 1]);
  });

  test("a channel that ends keeps its data, and isn't replayed for a new subscriber", async () => {
    const { provider, stop } = subscribed(
      async function* () {
        yield* [1, 2];
      },
      { reduce: append },
    );
    await nextTasks();
    stop();
    await nextTasks();
    provider.subscribe(ignore);
    await nextTasks();
    await nextTasks();
    expect(provider.state).toMatchObject({ data: [1, 2], loading: false, error: null });
  });

  test("cancelling a read closes the channel", async () => {
    const { source, listening, calls } = manual();
    const provider = scope.get(live(source));
    const read = provider.read();
    await nextTasks();
    provider.cancel();
    await expect(read).rejects.toMatchObject({ name: "AbortError" });
    await nextTasks();
    expect([listening(), calls[0].signal.aborted]).toEqual([0, true]);
  });

  test("equal queries of two providers share a connection", async () => {
    const { source, calls } = manual();
    scope.get(live(source)).query({ a: 1, b: 2 }).subscribe(ignore);
    scope.get(live(source)).query({ b: 2, a: 1 }).subscribe(ignore);
    scope.get(live(source)).query({ a: 2 }).subscribe(ignore);
    await nextTasks();
    expect(calls.map(({ query }) => query)).toEqual([{ a: 1, b: 2 }, { a: 2 }]);
  });

  test("what is not a channel is refused, with the provider's id", async () => {
    expect(() => live("/prices", { id: "prices" })).toThrow('in "prices": live needs a channel');
    await expect(scope.get(live(() => [1])).read()).rejects.toThrow("async iterable");
  });
});

describe("cleanOn", () => {
  test("providers and tags are cleaned in its scope only, once for a burst", async () => {
    const { source, send } = manual();
    const books = origin(() => 1);
    const authors = origin(() => 1, { tags: "people" });
    const cleaned = [];
    scope.get(books).on("cleanCache", () => cleaned.push("books"));
    scope.get(authors).on("cleanCache", () => cleaned.push("authors"));
    books.on("cleanCache", () => cleaned.push("default scope"));
    cleanOn(source, (n) => [books, n > 1 && "people"], { scope });
    await send(1, 2, 3);
    expect(cleaned).toEqual(["books", "authors"]);
  });

  test("a function that throws, or names no provider, is reported and stops nothing", async () => {
    const { source, send } = manual();
    const books = scope.get(origin(() => 1));
    const onError = jest.fn();
    await books.read();
    cleanOn(source, (message) => message.target, { scope, onError });
    await send(null, { target: 7 }, { target: books });
    expect([books.meta.stale, onError.mock.calls.length]).toEqual([true, 2]);
  });

  test("it reconnects after a reset, and not once it has been stopped", async () => {
    const { source, calls, listening } = manual();
    const stop = cleanOn(source, ignore, { scope });
    await nextTasks();
    scope.reset();
    await nextTasks();
    expect(calls.map(({ signal }) => signal.aborted)).toEqual([true, false]);
    stop();
    scope.reset();
    await nextTasks();
    expect([calls.length, listening()]).toEqual([2, 0]);
  });

  test("a disposed scope is refused", () => {
    scope.dispose();
    expect(() => cleanOn(manual().source, ignore, { scope })).toThrow("SCOPE_DISPOSED");
  });
});
