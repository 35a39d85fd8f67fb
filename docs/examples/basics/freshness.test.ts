import { api, issue, loader, loggedIn, logOut } from "./freshness";

const open = (id) => loader({ params: { id }, request: new Request("http://localhost/") });

beforeEach(() => jest.useFakeTimers());
afterEach(() => {
  jest.useRealTimers();
  jest.restoreAllMocks();
});

test("a loader and its page cost one request, and a logout none until the next login", async () => {
  const requests = jest.spyOn(api, "issue");
  await open("1");
  const stop = issue.query(1).subscribe(() => {});
  await jest.advanceTimersByTimeAsync(10);
  logOut();
  await jest.advanceTimersByTimeAsync(60_000);
  expect(requests).toHaveBeenCalledTimes(1);
  loggedIn();
  await jest.advanceTimersByTimeAsync(10);
  expect(requests).toHaveBeenCalledTimes(2);
  stop();
});

test("a missing issue isn't retried", async () => {
  const requests = jest.spyOn(api, "issue").mockRejectedValue({ status: 404 });
  await expect(open("2")).rejects.toEqual({ status: 404 });
  expect(requests).toHaveBeenCalledTimes(1);
});
