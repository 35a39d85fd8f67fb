import { counter, elapse, eventsOf, isolateTests, manualOrigin, originOf } from "./fixtures";

isolateTests();

test("a pending or fulfilled read is returned again, with no event, whatever the arguments", async () => {
  const { provider, answers } = manualOrigin();
  const first = provider.read("a");
  const events = eventsOf(provider);
  expect(provider.read("b")).toBe(first);
  answers[0].resolve(1);
  await first;
  expect(provider.read("c")).toBe(first);
  expect(events).toEqual(["readSuccess"]);
  expect(answers).toHaveLength(1);
});

test("an uncached read emits readStart, then calls readMethod with its arguments, at once", () => {
  const log = [];
  const provider = originOf((_query, ...args) => log.push(args));
  provider.on("readStart", () => log.push("readStart"));
  provider.read("a", 2);
  expect(log).toEqual(["readStart", ["a", 2]]);
});

test.each([
  ["a value", () => 7],
  ["a promise", () => Promise.resolve(7)],
  ["a thenable", () => ({ then: (resolve) => resolve(7) })],
])("readMethod may return %s, and settles later", async (_name, answer) => {
  const provider = originOf(answer);
  const read = provider.read();
  expect(read).toBeInstanceOf(Promise);
  expect(provider.state.loading).toBe(true);
  expect(await read).toBe(7);
});

test("readMethod may throw, and the read rejects later with the same reason", async () => {
  const reason = { status: 500 };
  const provider = originOf(() => {
    throw reason;
  });
  const read = provider.read();
  expect(provider.state).toMatchObject({ loading: true, error: null });
  await expect(read).rejects.toBe(reason);
  expect(provider.state.error).toBe(reason);
});

test("a read settles as state, event, then the caller", async () => {
  const provider = counter();
  const log = [];
  provider.on("readSuccess", () => log.push(`event sees ${provider.state.data}`));
  await provider.read().then(() => log.push("caller"));
  expect(log).toEqual(["event sees 1", "caller"]);
});

test("a failure is not cached", async () => {
  const { provider, answers } = manualOrigin();
  provider.read().catch(() => {});
  answers[0].reject(new Error("down"));
  await elapse();
  const again = provider.read();
  answers[1].resolve("up");
  expect(await again).toBe("up");
});

test("resetState resets the provider, then its descendants depth-first", () => {
  const root = counter();
  const first = root.query({ a: 1 });
  const second = root.query({ a: 2 });
  const deep = first.query({ b: 1 });
  const order = [];
  for (const [name, provider] of Object.entries({ root, first, second, deep })) {
    provider.on("resetState", () => order.push(name));
  }
  root.resetState();
  expect(order).toEqual(["root", "first", "deep", "second"]);
});

test("after resetState, a read gives the cached data and leaves the state reset", async () => {
  const provider = counter();
  await provider.read();
  provider.resetState();
  expect(await provider.read()).toBe(1);
  expect(provider.state).toMatchObject({ loaded: false, data: undefined });
});
