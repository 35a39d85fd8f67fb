import { createScope, fromQueryOptions, providers } from "@headwater/core";

afterEach(() => {
  jest.restoreAllMocks();
  providers.clear();
});

test("the factory gets the query and the scope's context, and its queryFn the key and meta", async () => {
  const user = fromQueryOptions((id, { context }) => ({
    queryKey: ["user", id],
    meta: { team: context.team },
    queryFn: ({ queryKey, meta }) => ({ queryKey, meta }),
  }));
  const scope = createScope({ context: { team: "red" } });
  expect(await scope.get(user.query(7)).read()).toEqual({
    queryKey: ["user", 7],
    meta: { team: "red" },
  });
});

test("its data is cached by query, and it takes an origin's options", async () => {
  const queryFn = jest.fn().mockRejectedValueOnce(new Error("Down")).mockResolvedValue("7");
  const options = { id: "user", retries: 1, retryDelay: 0, parse: Number };
  const user = fromQueryOptions((id) => ({ queryKey: [id], queryFn }), options);
  expect([await user.query(7).read(), await user.query(7).read()]).toEqual([7, 7]);
  expect([user.id, queryFn.mock.calls.length]).toEqual(["user", 2]);
});

test("a cancelled read aborts its signal, even one that is taken late", async () => {
  let context;
  const queryFn = (given) => new Promise(() => (context = given));
  const user = fromQueryOptions(() => ({ queryKey: [], queryFn }));
  const reading = user.read();
  user.cancel();
  await expect(reading).rejects.toMatchObject({ name: "AbortError" });
  expect(context.signal.aborted).toBe(true);
});

test("options that it doesn't heed get one warning, for all its children and scopes", async () => {
  const warn = jest.spyOn(console, "warn").mockImplementation(() => {});
  const unheeded = { staleTime: 5, select: String, enabled: undefined, trpc: { path: "user" } };
  const user = fromQueryOptions((id) => ({ queryKey: [id], queryFn: () => id, ...unheeded }), {
    id: "user",
  });
  await Promise.all([user.query(1).read(), createScope().get(user.query(2)).read()]);
  expect(warn.mock.calls).toEqual([[expect.stringMatching(/"user".*ignores staleTime, select\./)]]);
});

describe("the warning of unheeded options", () => {
  async function warningsOf(more) {
    const warn = jest.spyOn(console, "warn").mockImplementation(() => {});
    await fromQueryOptions(() => ({ queryKey: [], queryFn: () => 1, ...more })).read();
    return warn.mock.calls.flat();
  }

  test("says where such options go", async () => {
    expect(await warningsOf({ staleTime: 5 })).toEqual([
      expect.stringContaining("staleTime and retries to fromQueryOptions, as its second argument"),
    ]);
  });

  test.each(["queryKeyHashFn", "_meta"])("names %s, which resembles a heeded one", async (name) => {
    expect(await warningsOf({ [name]: String })).toEqual([
      expect.stringContaining(`ignores ${name}.`),
    ]);
  });

  test("isn't given if all are heeded", async () => {
    expect(await warningsOf({ meta: {} })).toEqual([]);
  });

  test("isn't given in production", async () => {
    jest.replaceProperty(process, "env", { ...process.env, NODE_ENV: "production" });
    expect(await warningsOf({ staleTime: 5 })).toEqual([]);
  });
});

test.each([undefined, { queryKey: [] }, { queryKey: [], queryFn: Symbol("skipToken") }])(
  "a read of %p fails, and names the provider",
  async (given) => {
    await expect(fromQueryOptions(() => given, { id: "user" }).read()).rejects.toThrow(
      /INVALID_OPTIONS in "user".*queryFn/,
    );
  },
);

test("the options themselves are refused in place of a factory", () => {
  expect(() => fromQueryOptions({ queryKey: [], queryFn() {} })).toThrow(
    "fromQueryOptions needs a function",
  );
});
