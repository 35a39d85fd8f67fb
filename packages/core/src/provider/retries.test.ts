import { batch, origin } from "@headwater/core";
import { flush, isolateTests } from "../../test/support/manual";

isolateTests();

describe.each([
  ["origin", origin],
  ["batch", (fetcher, options) => batch(() => [fetcher()], options)],
])("%s's retryIf", (_, make) => {
  async function attempts(retryIf) {
    const error = new Error("down");
    const fetcher = jest.fn(() => {
      throw error;
    });
    await expect(make(fetcher, { retries: 2, retryDelay: 0, retryIf }).read()).rejects.toBe(error);
    return fetcher.mock.calls.length;
  }

  test("is given each error and attempt, within retries", async () => {
    const retryIf = jest.fn(() => true);
    expect(await attempts(retryIf)).toBe(3);
    expect(retryIf.mock.calls).toEqual([1, 2].map((attempt) => [new Error("down"), attempt]));
  });

  test("ends the retries by saying no, now or in a promise", async () => {
    expect([await attempts(() => false), await attempts(async (_e, at) => at < 2)]).toEqual([1, 2]);
  });

  test("is reported if it throws, and the read's own failure stands", async () => {
    const report = jest.spyOn(console, "error").mockImplementation(() => {});
    expect(await attempts(() => JSON.parse("{"))).toBe(1);
    expect(report).toHaveBeenCalledTimes(1);
  });
});

test("a batch sends the queries that may be retried again, together", async () => {
  const fetcher = jest
    .fn()
    .mockReturnValueOnce(["one", new Error("busy"), new Error("gone"), new Error("busy")])
    .mockReturnValueOnce(["two", "four"]);
  const retryIf = (error) => error.message === "busy";
  const user = batch(fetcher, { retries: 3, retryDelay: 0, retryIf });
  const reads = [1, 2, 3, 4].map((id) => user.query(id).read().catch(String));
  expect(await Promise.all(reads)).toEqual(["one", "two", "Error: gone", "four"]);
  expect(fetcher.mock.calls.map(([queries]) => queries)).toEqual([
    [1, 2, 3, 4],
    [2, 4],
  ]);
});

test("a query that is cancelled during the pause is left out of the retry", async () => {
  jest.useFakeTimers();
  const fetcher = jest.fn(() => Promise.reject(new Error("busy")));
  const user = batch(fetcher, { retries: 1, retryDelay: 100 });
  for (const id of [1, 2]) user.query(id).read();
  await flush();
  user.query(1).cancel();
  await jest.advanceTimersByTimeAsync(100);
  expect(fetcher.mock.calls.map(([queries]) => queries)).toEqual([[1, 2], [2]]);
});
