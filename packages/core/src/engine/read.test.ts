// The reads that the engine makes for subscribers and selectors.
import { Provider, select, Selector } from "@headwater/core";
import { deferred, flush, isolateTests, manual, served, shown } from "../../test/support/manual";

isolateTests();

const over = (source) => select(({ get }) => get(source));

/** A provider whose own `read` calls `before`, and then the base one. */
function overriding(fetcher, before = () => {}) {
  class Overriding extends Provider {
    read() {
      before();
      return super.read();
    }
    readMethod() {
      return fetcher();
    }
  }
  return new Overriding();
}

test("with no cache, one clean costs one request for a subscriber and a selector", async () => {
  const books = served("Emma", { cache: false });
  const selector = over(books.provider);
  shown(books.provider);
  shown(selector);
  await flush();
  books.reads = 0;
  books.provider.cleanCache();
  await flush();
  expect(books.reads).toBe(1);
});

test("a selector that a readStart listener reads doesn't start the run before it returns", async () => {
  const { provider, calls } = manual();
  provider.once("readStart", () => {
    over(provider).read();
    provider.cancel();
  });
  shown(provider);
  await flush();
  expect(calls).toEqual([]);
});

describe("an overridden read", () => {
  test("that reads another provider is a caller of that one", async () => {
    jest.useFakeTimers();
    const token = manual({ abortable: true });
    const { stop } = shown(token.provider);
    shown(overriding(jest.fn(), () => void token.provider.read()));
    stop();
    await jest.advanceTimersByTimeAsync(0);
    expect(token.calls.map(({ signal }) => signal.aborted)).toEqual([false]);
  });

  test("that is cancelled as it starts cancels the selector, which shows no error", async () => {
    const books = overriding(jest.fn());
    books.once("readStart", () => books.cancel());
    const selector = over(books);
    shown(selector);
    await flush();
    expect(selector.state).toMatchObject({ loading: false, error: null });
  });

  test("lets data that is set meanwhile answer a selector at once", async () => {
    const books = overriding(() => deferred().promise);
    const selector = new Selector(books, (_query, data) => data);
    selector.read();
    await flush();
    books.setData("Emma");
    await flush();
    expect(selector.state.data).toBe("Emma");
  });

  test("is fetched in a selector's order, though a clean had queued it for a subscriber", async () => {
    const fetched = [];
    const books = overriding(() => fetched.push("books"));
    const authors = served(() => fetched.push("authors")).provider;
    shown(books);
    await flush();
    fetched.length = 0;
    books.cleanCache();
    await select(({ get }) => Promise.all([get(books), get(authors)])).read();
    expect(fetched).toEqual(["books", "authors"]);
  });
});
