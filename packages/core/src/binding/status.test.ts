import { createScope, createWriteTracker, derive, origin } from "@headwater/core";
import { httpStatusOf, statusHandlerFor, statusOf } from "@headwater/core/binding";
import { flush, isolateTests } from "../../test/support/manual";

isolateTests();

const ignore = () => {};
const never = () => new Promise(ignore);
const failing = (error) => origin(() => Promise.reject(error));

/** Its status while hydrating, before subscribing, and after. */
const statuses = (provider) =>
  ["first", "arriving", "reading"].map((phase) => statusOf(provider, provider.state, phase));

describe("statusOf", () => {
  test("is pending before the first read, and during it", () => {
    const books = origin(never);
    expect(statuses(books)).toEqual(["pending", "pending", "pending"]);
    books.read().catch(ignore);
    expect(statuses(books)).toEqual(["pending", "pending", "pending"]);
  });

  test("is success while there is data, though a later read has failed", async () => {
    const books = failing(new Error("No"));
    books.setData([]);
    books.cleanCache();
    await books.read().catch(ignore);
    expect(statuses(books)).toEqual(["success", "success", "success"]);
  });

  test("is pending after a failure for a component whose arrival will read again", async () => {
    const books = failing(new Error("No"));
    await books.read().catch(ignore);
    expect(statuses(books)).toEqual(["error", "pending", "error"]);
  });

  test("is the same for a derive over that failure, beside a source that is fresh", async () => {
    const [books, authors] = [failing(new Error("No")), origin(() => [])];
    await authors.read();
    const shelf = derive(({ get }) => [get(authors), get(books)]);
    await shelf.read().catch(ignore);
    expect(statuses(shelf)).toEqual(["error", "pending", "error"]);
  });

  test("is error for a component that arrives at a derive over a source that is resting", async () => {
    jest.useFakeTimers();
    const [books, authors] = [failing(new Error("No")), origin(() => [])];
    const shelf = derive(({ get }) => [get(authors), get(books)]);
    for (let mounts = 0; mounts < 3; mounts++) {
      shelf.subscribe(ignore);
      await flush();
    }
    expect([books, shelf].map((each) => statuses(each)[1])).toEqual(["error", "error"]);
  });

  test.each([new Error("No"), null])(
    "is pending during the read after a failure with %p",
    async (error) => {
      const books = failing(error);
      await books.read().catch(ignore);
      books.read().catch(ignore);
      expect(statuses(books)).toEqual(["pending", "pending", "pending"]);
    },
  );

  test("is error for a subscriber whose read was rejected with null", async () => {
    const books = failing(null);
    await books.read().catch(ignore);
    expect(statuses(books)[2]).toBe("error");
  });

  test("is idle after a reset with no refetch, but not for a component that arrives", async () => {
    const scope = createScope();
    const books = scope.get(origin(() => []));
    books.subscribe(ignore);
    await flush();
    scope.reset({ refetch: false });
    expect(statuses(books)).toEqual(["pending", "pending", "idle"]);
  });
});

describe("an HTTP status", () => {
  test.each([
    [{ status: 401 }, 401],
    [{ status: "401" }, undefined],
    [null, undefined],
  ])("of %j is %p", (error, status) => {
    expect(httpStatusOf(error)).toBe(status);
  });

  test("picks its handler, which is then given the error", () => {
    const [error, handlers] = [{ status: 401 }, { 401: jest.fn(() => "/login") }];
    const handle = statusHandlerFor(error, handlers);
    expect(handlers[401]).not.toHaveBeenCalled();
    expect([handle(), handlers[401].mock.calls]).toEqual(["/login", [[error]]]);
  });

  test.each([
    [{ status: 500 }, { 401: ignore }],
    [{ status: 0 }, { 0: ignore }],
    [{ status: 401 }, undefined],
  ])("of %j has no handler in %p", (error, handlers) => {
    expect(statusHandlerFor(error, handlers)).toBeUndefined();
  });
});

test("a write tracker with no framework calls the app's callbacks", async () => {
  const options = { onSuccess: jest.fn(), onSettled: jest.fn() };
  await createWriteTracker().run(() => "saved", "input", options);
  expect(options.onSuccess.mock.calls).toEqual([["saved", "input"]]);
  expect(options.onSettled.mock.calls).toEqual([["saved", null, "input"]]);
});
