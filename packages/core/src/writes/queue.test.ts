import { createScope, providers, write } from "@headwater/core";
import { begin } from "../../test/support/begin-write";
import { deferred, flush, isolateTests, served, shown } from "../../test/support/manual";

isolateTests();

let warn;
beforeEach(() => (warn = jest.spyOn(console, "warn").mockImplementation(() => {})));
afterEach(() => warn.mockRestore());

describe("an action that returns a write of its own queue", () => {
  test.each([
    ["itself", (inner) => inner],
    ["through a write with no queue", (inner) => () => write(inner)],
  ])("%s fails with CYCLE, is taken back, and frees the queue", async (_, wrap) => {
    const { provider } = served(0);
    shown(provider);
    await flush();
    const action = jest.fn();
    const options = { queue: "books", optimistic: (edit) => edit(provider, (n) => n + 1) };
    const stuck = write(
      wrap(() => write(action, options)),
      options,
    );
    const next = write(() => "ran", { queue: "books" });
    await expect(stuck).rejects.toMatchObject({
      code: "CYCLE",
      message: expect.stringContaining('"books"'),
    });
    expect([await next, provider.state.data]).toEqual(["ran", 0]);
    expect([action.mock.calls, warn.mock.calls]).toEqual([[], []]);
  });
});

test("a write that an action only begins in its own queue runs after it, with a warning", async () => {
  const order = [];
  let inner;
  async function action() {
    inner = write(() => order.push("inner"), { queue: "log" });
    await flush();
    order.push("outer");
  }
  await write(action, { queue: "log" });
  await inner;
  expect(order).toEqual(["outer", "inner"]);
  expect(warn.mock.calls).toEqual([[expect.stringContaining('the queue "log"')]]);
  expect(warn.mock.calls[0][0]).toMatch(/both wait for ever. Give the queue to only one of them/);
});

test.each([
  ["another queue", () => ({ queue: "b" })],
  ["that queue in another scope", () => ({ queue: "a", scope: createScope() })],
])("an action may return a write that waits in %s", async (_, makeOptions) => {
  const [options, first] = [makeOptions(), deferred()];
  void write(() => first.promise, options);
  const outer = write(() => write(() => "ran", options), { queue: "a" });
  first.resolve();
  expect([await outer, warn.mock.calls]).toEqual(["ran", []]);
  options.scope?.dispose();
});

test("a write from before a reset doesn't open the next user's queue when it ends", async () => {
  const options = { queue: "books", scope: createScope() };
  const lastUsers = begin(options);
  options.scope.reset();
  const first = begin(options);
  await lastUsers.succeed();
  const action = jest.fn();
  void write(action, options);
  await flush();
  expect(action).not.toHaveBeenCalled();
  await first.succeed();
  expect(action).toHaveBeenCalledTimes(1);
});

test("a write that an action begins in its own queue causes no warning in production", async () => {
  jest.replaceProperty(process, "env", { NODE_ENV: "production" });
  let inner;
  await write(() => void (inner = write(() => "ran", { queue: "log" })), { queue: "log" });
  expect([await inner, warn.mock.calls]).toEqual(["ran", []]);
});

test.each(["a reset", "its signal"])(
  "a waiting write never starts after %s has called it off, however close its turn is",
  async (how) => {
    const startedAborted = [];
    for (let hops = 0; hops < 8; hops++) {
      const controller = new AbortController();
      const first = write(() => {}, { queue: "books" });
      const options = { queue: "books", signal: controller.signal };
      write(({ signal }) => startedAborted.push(signal.aborted), options).catch(() => {});
      await first;
      for (let hop = 0; hop < hops; hop++) await undefined;
      if (how === "a reset") providers.reset();
      else controller.abort();
      await flush();
    }
    expect(new Set(startedAborted)).toEqual(new Set([false]));
  },
);

test("an action may return another write when neither has a queue", async () => {
  const action = async ({ signal }) => (await flush(), signal.aborted);
  expect(await write(() => write(action))).toBe(false);
});
