import { createScope, write } from "@headwater/core";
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
