import { paginate } from "@headwater/core";
import { isolateTests, served } from "../../test/support/manual";

isolateTests();

const numbered = () => served(({ n = 0 }) => ({ n })).provider;

test.each([
  ["development", [[expect.stringContaining("for HTTP, { queryString }")]]],
  ["production", []],
])("the advice on a cursor that goes nowhere is for development (%s)", async (NODE_ENV, advice) => {
  jest.replaceProperty(process, "env", { ...process.env, NODE_ENV });
  const warn = jest.spyOn(console, "warn").mockImplementation(() => {});
  const feed = paginate(numbered(), { first: { n: 0 }, next: ({ n }) => ({ n }) });
  await feed.read();
  expect([feed.hasMore, warn.mock.calls]).toEqual([false, advice]);
});

test("a list that grows backwards from its last page still ends there, with no warning", async () => {
  const warn = jest.spyOn(console, "warn").mockImplementation(() => {});
  const feed = paginate(numbered(), {
    first: { n: 9 },
    next: ({ n }) => (n < 9 ? { n: n + 1 } : undefined),
    previous: ({ n }) => ({ n: n - 1 }),
  });
  await feed.read();
  expect(await feed.readPrevious()).toEqual([{ n: 8 }, { n: 9 }]);
  expect([feed.hasMore, warn.mock.calls]).toEqual([false, []]);
});

test("a feed's query may be any one value", async () => {
  const feed = paginate(served((query) => `about ${query}`).provider, { next: () => undefined });
  expect(await feed.query("rivers").read()).toEqual(["about rivers"]);
});
