import { createScope, derive, origin, providers, together, write } from "@headwater/core";
import { watch } from "@headwater/core/addon";
import { createState } from "@headwater/state";
import { flush, isolateTests, manual, served, shown } from "../../test/support/manual";

isolateTests();

const DOWN = new Error("down");

const orMessage = (get, provider) => {
  try {
    return get(provider);
  } catch (error) {
    return error.message;
  }
};

describe("when the function runs", () => {
  test("it runs for a source's new failure and for its recovery, but not when a retry starts", async () => {
    const { provider, calls, answer } = manual();
    const fn = jest.fn(({ get }) => orMessage(get, provider));
    const seen = shown(derive(fn));
    for (const error of [DOWN, new Error("still down")]) {
      calls.at(-1).reject(error);
      await flush();
      provider.read().catch(() => {});
    }
    await answer(2, null);
    expect(seen).toEqual([undefined, "down", "still down", null]);
    expect(fn).toHaveBeenCalledTimes(4);
  });

  test("it doesn't run for a change in a list that still lacks some data", () => {
    const [text, books] = [createState({ initial: "a" }), manual()];
    const fn = jest.fn(({ get }) => get([text, books.provider]));
    shown(derive(fn));
    text.setData("b");
    expect(fn).toHaveBeenCalledTimes(1);
  });

  test("it doesn't run for a change if its subscriber leaves in the same update", () => {
    const count = createState({ initial: 1 });
    const fn = jest.fn(({ get }) => get(count));
    const { stop } = shown(derive(fn));
    together(() => {
      count.setData(2);
      stop();
    });
    expect(fn).toHaveBeenCalledTimes(1);
  });

  test("no derive's subscriber is called in the middle of it", async () => {
    const { provider } = manual();
    const isLoading = derive(({ get }) => get.state(provider).loading);
    const log = [];
    watch(isLoading, { passive: true, onChange: ({ data }) => log.push(`loading: ${data}`) });
    void derive(() => {
      provider.read();
      log.push("returned");
    }).state;
    await flush();
    expect(log).toEqual(["returned", "loading: true"]);
  });

  test("it runs again after a logout, though its sources give the same data", () => {
    let user = "Ann";
    const seen = shown(derive(() => user));
    user = "Bob";
    providers.reset();
    expect(seen.at(-1)).toBe("Bob");
  });

  test.each([
    [0, 1, 2],
    [2, 1, 0],
    [1, 0, 2],
  ])("it gives its result when a list arrives in the order %i, %i, %i", async (...order) => {
    const sources = [manual(), manual(), manual()];
    const seen = shown(derive(({ get }) => get(sources.map(({ provider }) => provider)).join()));
    for (const at of order) await sources[at].answer(0, at);
    expect(seen).toEqual([undefined, "0,1,2"]);
  });
});

describe("get", () => {
  test("starts nothing more once it has stopped the function, even if that was caught", () => {
    const [main, spare] = [manual(), manual()];
    shown(derive(({ get }) => [orMessage(get, main.provider), get(spare.provider)]));
    expect([main.calls.length, spare.calls.length]).toEqual([1, 0]);
  });

  test("throws a list's failure only when the rest of the list has arrived", async () => {
    const [a, b] = [manual(), manual()];
    const caught = [];
    a.provider.read().catch(() => {});
    a.calls[0].reject(DOWN);
    await flush();
    b.provider.read();
    const both = derive(({ get }) => caught.push(orMessage(get, [a.provider, b.provider])));
    expect(both.state).toMatchObject({ loaded: false, loading: true, error: null });
    expect(caught).toEqual(["A source of this derive has no data yet"]);
    await b.answer(0, "b");
    expect([both.state.loaded, caught.at(-1)]).toEqual([true, "down"]);
  });

  test("names only the derives of a cycle, and not those that lead to it", () => {
    const a = derive(({ get }) => get(b), { id: "a" });
    const b = derive(({ get }) => get(a), { id: "b" });
    const { message } = derive(({ get }) => get(a), { id: "outside" }).state.error;
    expect(message).toContain("a → b → a");
    expect(message).not.toContain("outside");
  });

  test("is refused after the function has returned", () => {
    const count = createState({ initial: 1 });
    const { data: later } = derive(
      ({ get }) =>
        () =>
          get(count),
      { id: "lazy" },
    ).state;
    expect(later).toThrow(/ASYNC_DERIVE in "lazy".*get was called after it had returned/);
  });
});

describe("the function's result", () => {
  test("is refused, with the reason, if it is a promise", () => {
    expect(derive(() => Promise.reject(DOWN)).state.error.message).toContain(
      "it returned a promise",
    );
  });

  test.each([
    [undefined, true],
    [false, false],
  ])("with share: %s, whether its equal parts keep their identity is %s", (share, isKept) => {
    const count = createState({ initial: 1 });
    const page = derive(({ get }) => ({ count: get(count), tags: ["new"] }), { share });
    const { tags } = page.state.data;
    count.setData(2);
    expect(page.state.data.tags === tags).toBe(isKept);
  });

  test("becomes the error if a getter in it throws when it is compared with the last", () => {
    const count = createState({ initial: 1 });
    const lazy = derive(({ get }) => {
      const value = get(count);
      return {
        get value() {
          if (value > 1) throw DOWN;
          return value;
        },
      };
    });
    shown(lazy);
    count.setData(2);
    expect(lazy.state).toMatchObject({ error: DOWN, data: { value: 1 } });
  });
});

describe("a provider that is made at each call", () => {
  test.each([
    ["after another source", (get, other, made) => get(other) + get(made), 1],
    ["in a list with a source that loads", (get, other, made) => get([other, made]), 1],
  ])("is refused %s", async (_, use, requests) => {
    const other = served(1).provider;
    // Later requests never end, so that a loop would stop.
    const fetcher = jest.fn(() => new Promise(() => {})).mockResolvedValueOnce(1);
    const impure = derive(({ get }) => use(get, other, origin(fetcher)));
    shown(impure);
    await flush();
    expect(impure.state.error.message).toMatch(/IMPURE_DERIVE.*Declare that outside/);
    expect(fetcher).toHaveBeenCalledTimes(requests);
  });

  test("isn't confused with a new query, or with a scope's first use of a provider", async () => {
    const scope = createScope();
    const user = createState({ initial: "Ann" });
    const [agenda, archive] = [served(({ day }) => day).provider, served("archive").provider];
    let page = () => agenda.query({ day: "Monday" });
    const seen = shown(scope.get(derive(({ get }) => get([user, page()]).join())));
    await flush();
    page = () => agenda.query({ day: "Tuesday" });
    scope.get(user).setData("Bob");
    await flush();
    page = () => archive;
    scope.get(user).setData("Cy");
    await flush();
    expect(seen).toEqual([undefined, "Ann,Monday", "Bob,Tuesday", "Cy,archive"]);
  });
});

describe("what derive is given", () => {
  test("a value that is no function is refused", () => {
    expect(() => derive(1, { id: "one" })).toThrow(/"one".*derive needs a function/);
  });

  test.each(["parse", "initialState"])("the option %s is refused", (name) => {
    expect(() => derive(() => 1, { id: "one", [name]: {} })).toThrow(
      new RegExp(`INVALID_OPTIONS in "one".*no option "${name}"`),
    );
  });

  test("a near miss of a short option's name is warned of", () => {
    const warn = jest.spyOn(console, "warn").mockImplementation(() => {});
    derive(() => 1, { tag: "books" });
    expect(warn).toHaveBeenCalledWith(expect.stringContaining('Did you mean "tags"?'));
  });

  test("a query may be a single value", () => {
    expect(derive(({ query }) => query * 2).query(21).state.data).toBe(42);
  });

  test("an optimistic edit is refused before the write's action runs", async () => {
    const [one, action] = [derive(() => 1), jest.fn()];
    const writing = write(action, { optimistic: (edit) => edit(one, () => 2) });
    await expect(writing).rejects.toMatchObject({ code: "READ_ONLY" });
    expect(action).not.toHaveBeenCalled();
  });
});
