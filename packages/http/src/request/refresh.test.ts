import { providers } from "@headwater/core";
import { Fetch } from "@headwater/http";

let status, refreshAuth;
beforeEach(() => {
  jest.useFakeTimers();
  status = 401;
  refreshAuth = jest.fn();
});
afterEach(() => {
  providers.clear();
  jest.useRealTimers();
});

const make = (options = {}) =>
  new Fetch({
    url: "/loans",
    refreshAuth,
    fetch: () => new Response(null, { status }),
    ...options,
  });
const attempt = (loans) => loans.create({}).catch((error) => error);
async function attempts(loans, count) {
  while (count--) await attempt(loans);
}

test("after three refreshes in vain, a provider gets none for ten seconds, and then three more", async () => {
  const loans = make();
  await attempts(loans, 3);
  jest.advanceTimersByTime(9_999);
  expect(await attempt(loans)).toMatchObject({
    status: 401,
    refreshError: {
      code: "REQUEST_FAILED",
      message: expect.stringContaining("called 3 times in a row"),
    },
  });
  expect(refreshAuth).toHaveBeenCalledTimes(3);
  jest.advanceTimersByTime(2);
  await attempts(loans, 4);
  expect(refreshAuth).toHaveBeenCalledTimes(6);
});

test("a success starts the count of refreshes again", async () => {
  const loans = make();
  await attempts(loans, 3);
  status = 200;
  await attempt(loans);
  status = 401;
  await attempt(loans);
  expect(refreshAuth).toHaveBeenCalledTimes(4);
});

test("a refresh that fails is the request's refreshError, and doesn't count", async () => {
  const refreshError = new Error("signed out");
  refreshAuth.mockRejectedValue(refreshError);
  const loans = make();
  await attempts(loans, 3);
  expect((await attempt(loans)).refreshError).toBe(refreshError);
  expect(refreshAuth).toHaveBeenCalledTimes(4);
});

test("a refresh times out for all its requests at once, counting from its start", async () => {
  refreshAuth.mockReturnValue(new Promise(() => {}));
  const failures = [];
  const begin = () => void attempt(make()).then((error) => failures.push(error.refreshError));
  begin();
  await jest.advanceTimersByTimeAsync(20_000);
  begin();
  await jest.advanceTimersByTimeAsync(9_999);
  expect(failures).toEqual([]);
  await jest.advanceTimersByTimeAsync(1);
  const timeout = {
    code: "TIMEOUT",
    message: expect.stringMatching(/took over 30000 ms.*refreshAuth: null/),
  };
  expect(failures).toMatchObject([timeout, timeout]);
  expect(refreshAuth).toHaveBeenCalledTimes(1);
});

test("with a refreshTimeout of 0, a refresh may take as long as it likes", async () => {
  let signIn;
  refreshAuth.mockReturnValue(new Promise((resolve) => (signIn = resolve)));
  const result = attempt(make({ refreshTimeout: 0 }));
  await jest.advanceTimersByTimeAsync(3_600_000);
  status = 200;
  signIn();
  expect(await result).toBe("");
});

test("a refused request that the refresh itself makes fails at once", async () => {
  const session = make({ url: "/session" });
  refreshAuth.mockImplementation(() => session.create({}));
  expect((await attempt(make())).refreshError).toMatchObject({ status: 401, url: "/session" });
  expect(refreshAuth).toHaveBeenCalledTimes(1);
});

test("the retry of an authErrorHandler brings no second refresh", async () => {
  const loans = make({ authErrorHandler: (_, retry) => retry() });
  expect((await attempt(loans)).status).toBe(401);
  expect(refreshAuth).toHaveBeenCalledTimes(1);
});
