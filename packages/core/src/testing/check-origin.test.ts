import { defaultScope, HeadwaterError, liveScopes, Provider } from "@headwater/core";
import { checkOrigin } from "@headwater/core/testing";
import { backEnd, check, outcomeOf, Sound, withRead } from "../../test/support/back-end";
import { flush, isolateTests } from "../../test/support/manual";

isolateTests();
beforeEach(() => jest.useFakeTimers());

const BARE = { hold: undefined, fail: undefined, contexts: undefined, requests: undefined };

test("a sound origin passes every check, each under a name of its own", async () => {
  class Tagged extends Sound {
    get baseTags() {
      return "sound";
    }
  }
  const { passed, skipped } = await check(() => Tagged);
  expect(new Set(passed).size).toBe(23);
  for (const name of passed) expect(name).toMatch(/^(caching|queries|scopes|cancellation): /);
  expect(skipped).toEqual([]);
});

test("checks that the subject has no controls for are reported as skipped", async () => {
  const { passed, skipped } = await check(() => Sound, BARE);
  expect([passed.length, skipped.length]).toEqual([16, 7]);
});

test("a read may cost several requests", async () => {
  const twice = () => withRead(async (_, read) => (await Promise.all([read(), read()]))[0]);
  expect((await check(twice, { hold: undefined })).passed).toHaveLength(19);
});

test.each([
  ["a BigInt", (n) => BigInt(n)],
  ["a Map", (n) => new Map([["n", n]])],
  ["a Set", (n) => new Set([n])],
])("data may differ only within %s", async (_, wrap) => {
  const define = () => withRead((_, read) => read().then(({ n, user }) => [wrap(n), user]));
  expect((await check(define)).passed).toHaveLength(23);
});

test("an origin may own its data, and is changed through the scope that is given", async () => {
  class Own extends Provider {
    rows = { a: 1, b: 20 };
    readMethod() {
      return this.parent.rows[this.queryValue.key];
    }
  }
  const controls = (_, root) => ({
    ...BARE,
    ownsData: true,
    change: (scope) => scope.get(root).rows.a++,
  });
  expect((await check(() => Own, controls)).passed).toHaveLength(16);
});

test("with no count of requests, the origin's own runs are counted, and no other's", async () => {
  const uncached = () =>
    class extends Sound {
      constructor(options, query) {
        super({ ...options, cache: false }, query);
      }
    };
  const { message } = await check(uncached, BARE);
  expect(message).toContain("a cached read fetched again");
  expect(message).not.toContain("construction fetched");
  const chatty = () =>
    class extends Sound {
      warm = new Provider().read();
    };
  expect((await check(chatty, BARE)).passed).toHaveLength(16);
});

test("the error lists each failure, whatever was thrown", async () => {
  let calls = 0;
  const reasons = [new Error("No"), undefined];
  const error = await check(
    () => Sound,
    ({ controls }) => ({
      change: () => (calls < 2 ? Promise.reject(reasons[calls++]) : controls.change()),
    }),
  );
  const checks = [
    "caching: a read after a clean is fresh",
    "caching: a read after a clean doesn't join an older request",
  ];
  expect(error).toBeInstanceOf(HeadwaterError);
  expect(error.failures).toEqual(checks.map((check, at) => ({ check, error: reasons[at] })));
  expect(error.message.split("\n")).toEqual([
    "CONFORMANCE_FAILED: the origin failed 2 of its checks",
    ...[`- ${checks[0]}`, "    No", `- ${checks[1]}`, "    undefined"],
  ]);
});

test("each check has a new id, and closes its subject and scopes, though it fails", async () => {
  const [ids, scopes] = [[], liveScopes().length];
  const controls = (_, { id }) => ({ close: () => ids.push(id), ownsData: true });
  expect((await check(() => Sound, controls)).failures).toHaveLength(1);
  expect(new Set(ids).size).toBe(23);
  expect(ids[0]).toMatch(/^conformance-[a-z\d]+$/);
  expect(liveScopes()).toHaveLength(scopes);
});

test("nothing is left waiting or subscribed after a check that fails", async () => {
  let holding = 0;
  const controls = ({ controls: { hold } }) => {
    return {
      hold() {
        const { release, aborted } = hold();
        holding++;
        return { aborted, arrived: new Promise(() => {}), release: () => (holding--, release()) };
      },
    };
  };
  const { message } = await check(() => Sound, controls);
  expect(message).toContain("the request never reached the back end (waited 5000 ms)");
  const subscribed = defaultScope.providers.elements.filter(({ meta }) => meta.subscribers);
  expect([holding, subscribed]).toEqual([0, []]);
});

test("a setup that throws ends the run, with all before it undone and no timer left", async () => {
  const [close, error] = [jest.fn(), new Error("No more")];
  const roots = [];
  const setup = ({ id }) => {
    if (roots.length === 7) throw error;
    const api = backEnd();
    roots.push(new Sound({ id, api, gcTime: Infinity }));
    return { ...api.controls, provider: roots.at(-1), close };
  };
  expect(await outcomeOf(checkOrigin(setup))).toBe(error);
  jest.advanceTimersByTime(1000);
  const subscribed = defaultScope.providers.elements.filter(({ meta }) => meta.subscribers);
  expect([close.mock.calls.length, subscribed, jest.getTimerCount()]).toEqual([7, [], 0]);
});

describe("the timeout", () => {
  const hanging = ({ id }) => ({
    ...backEnd().controls,
    provider: new (withRead(() => new Promise(() => {})))({ id }),
  });

  test("fails a step that never ends", async () => {
    const { message } = await outcomeOf(checkOrigin(hanging, { timeout: 50 }));
    expect(message).toContain("a read never settled (waited 50 ms)");
  });

  test.each([2 ** 31, Infinity])("of %p doesn't run out at once", async (timeout) => {
    const setup = jest.fn(hanging);
    void checkOrigin(setup, { timeout });
    await jest.advanceTimersByTimeAsync(1000);
    await flush();
    expect(setup).toHaveBeenCalledTimes(2);
  });
});

test.each([
  ["nothing", () => undefined],
  ["no provider", (whole) => ({ ...whole, provider: undefined })],
  ["no queries", (whole) => ({ ...whole, queries: undefined })],
  ["one query", (whole) => ({ ...whole, queries: [{}] })],
  ["no change", (whole) => ({ ...whole, change: undefined })],
])("a setup that gives %s is refused", async (_, spoil) => {
  const setup = () => spoil({ ...backEnd().controls, provider: new Provider() });
  await expect(checkOrigin(setup)).rejects.toMatchObject({
    code: "INVALID_OPTIONS",
    message: expect.stringContaining("must give a provider, two queries and a change function"),
  });
});
