import { derive, providers, select } from "@headwater/core";
import { createState } from "@headwater/state";
import { flush, isolateTests, manual, served, shown } from "../../test/support/manual";

isolateTests();

const DOWN = new Error("down");

function cleansOf(provider) {
  const listener = jest.fn();
  provider.on("cleanCache", listener);
  return listener;
}

async function fail({ calls }) {
  await flush();
  calls.at(-1).reject(DOWN);
  await flush();
}

describe("a result that was read with get.state", () => {
  test("is worked out again when any one of those states changes it", async () => {
    const [a, b] = [manual(), manual()];
    const both = derive(({ get }) => [a, b].map(({ provider }) => get.state(provider).data));
    a.provider.setData("a");
    b.provider.setData("b1");
    b.provider.cleanCache();
    expect(await both.read()).toEqual(["a", "b1"]);
    await b.answer(0, "b2");
    expect(await both.read()).toEqual(["a", "b2"]);
  });

  test("follows a change that is no clean, such as a failure", async () => {
    const [quiet, ratings] = [createState({ initial: 0 }), manual()];
    const note = derive(
      ({ get }) => `${get.state(quiet).data} ${get.state(ratings.provider).error?.message}`,
    );
    expect(await note.read()).toBe("0 undefined");
    await fail(ratings);
    expect(await note.read()).toBe("0 down");
  });

  test("stays cached when a state changes and the result doesn't", async () => {
    const ratings = manual();
    const stars = derive(({ get }) => get.state(ratings.provider).data ?? "none");
    const cleaned = cleansOf(stars);
    await stars.read();
    await fail(ratings);
    expect(cleaned).not.toHaveBeenCalled();
  });

  test("stays cached when it differs from the data on show for another reason", async () => {
    const [books, online] = [manual(), createState({ initial: true })];
    books.provider.setData("old");
    books.provider.cleanCache();
    const list = derive(({ get }) => {
      get.state(online);
      try {
        return get(books.provider);
      } catch {
        return "fallback";
      }
    });
    const cleaned = cleansOf(list);
    const read = list.read();
    await fail(books);
    expect([await read, list.state.data]).toEqual(["fallback", "old"]);
    books.provider.read();
    await flush();
    expect(cleaned).not.toHaveBeenCalled();
  });

  test.each([
    ["a source's change", (count) => count.setData(1)],
    ["a logout", () => providers.reset()],
  ])("costs no calls of the function once %s has ended it", async (_, end) => {
    const count = createState({ initial: 0 });
    const fn = jest.fn(({ get }) => get.state(count).data);
    await derive(fn).read();
    end(count);
    fn.mockClear();
    count.setData(2);
    count.setData(3);
    await flush();
    expect(fn).not.toHaveBeenCalled();
  });
});

describe("a function that throws because of a state", () => {
  async function failing(throwsFor) {
    const ratings = manual();
    const strict = derive(({ get }) => {
      if (throwsFor(get.state(ratings.provider))) throw new Error("not ready");
      return "ready";
    });
    const above = select(({ get }) => get(strict));
    const cleaned = cleansOf(strict);
    shown(above);
    await flush();
    expect(above.state.error.message).toBe("not ready");
    return { ratings, above, cleaned };
  }

  test("lets a select over it recover when the state allows", async () => {
    const { ratings, above } = await failing(({ error }) => !error);
    await fail(ratings);
    expect(above.state).toMatchObject({ data: "ready", error: null });
  });

  test("lets it recover too if the result is the one that it had before it threw", async () => {
    const [ratings, isStrict] = [manual(), createState({ initial: false })];
    const strict = derive(({ get }) => {
      if (get(isStrict) && !get.state(ratings.provider).error) throw new Error("not ready");
      return "ready";
    });
    const above = select(({ get }) => get(strict));
    shown(above);
    await flush();
    isStrict.setData(true);
    await flush();
    expect(above.state.error.message).toBe("not ready");
    await fail(ratings);
    expect(above.state).toMatchObject({ data: "ready", error: null });
  });

  test("isn't read again for a state that makes it throw too", async () => {
    const { ratings, cleaned } = await failing(({ loaded }) => !loaded);
    await fail(ratings);
    expect(cleaned).not.toHaveBeenCalled();
  });
});

describe("an optional source", () => {
  test("that has failed is tried again by the app's read, but not by a selector's", async () => {
    const ratings = manual();
    const stars = derive(({ get }) => get.state(ratings.provider).data);
    ratings.provider.read().catch(() => {});
    await fail(ratings);
    await select(({ get }) => get(stars)).read();
    expect(ratings.calls).toHaveLength(1);
    stars.cleanCache();
    await stars.read();
    expect(ratings.calls).toHaveLength(2);
  });

  test("that was never read is fetched by a selector's read", async () => {
    const ratings = manual();
    const stars = derive(({ get }) => get.state(ratings.provider).data);
    await select(({ get }) => get(stars)).read();
    expect(ratings.calls).toHaveLength(1);
  });

  test("that has failed is tried again for a new subscriber, at any depth", async () => {
    const ratings = manual();
    const stars = derive(({ get }) => get.state(ratings.provider).data ?? "none");
    const label = derive(({ get }) => get(stars));
    shown(label);
    await fail(ratings);
    shown(label);
    expect(ratings.calls).toHaveLength(2);
  });

  test("that has lapsed doesn't make the derive stale", async () => {
    jest.useFakeTimers();
    const ratings = served("five", { cacheTime: 100 });
    await ratings.provider.read();
    const stars = derive(({ get }) => get.state(ratings.provider).data);
    await stars.read();
    jest.advanceTimersByTime(100);
    expect([stars.meta.stale, await stars.read(), ratings.reads]).toEqual([false, "five", 1]);
  });

  test("is followed while the function waits for a list that it is also in", async () => {
    const [a, b, other] = [manual(), manual(), manual()];
    const first = derive(
      ({ get }) => get.state(a.provider).data ?? get([a.provider, b.provider, other.provider]),
    );
    const seen = shown(first);
    await a.answer(0, "a");
    expect(seen).toEqual([undefined, "a"]);
  });
});

test("a read and a selector fail when an optional source makes the function throw, until it recovers", async () => {
  const { provider, calls, answer } = manual();
  const checked = derive(({ get }) => {
    const { error } = get.state(provider);
    if (error) throw error;
    return "ok";
  });
  const above = select(({ get }) => get(checked));
  shown(above);
  expect(await checked.read()).toBe("ok");
  await flush();

  calls[0].reject(DOWN);
  await flush();
  expect([above.state.error, calls.length]).toEqual([DOWN, 1]);
  await expect(checked.read()).rejects.toBe(DOWN);

  await answer(1, "back");
  expect(above.state).toMatchObject({ data: "ok", error: null, loading: false });
  expect(calls).toHaveLength(2);
});
