import { ensure, setAppState } from "@headwater/core";
import { memoryStorage, outbox } from "@headwater/persist";
import { counted, deferred, pages, settle, stoppedClock, unique, until } from "../test/support";
import { browsers } from "../test/tabs";

const [newBrowser, newPage] = [browsers(), pages()];
afterEach(() => setAppState({ online: null }));

describe.each([
  ["at the start", {}],
  ["lazily", { restore: "lazy" }],
])("data that is restored %s", (_, options) => {
  async function reopenedAfter(ms) {
    const advance = stoppedClock();
    const [books, { open }] = [counted(() => "saved", { staleTime: 30_000 }), newBrowser()];
    const first = await open();
    await first.get(books.provider).read();
    await first.saved.stop();
    advance(ms);
    const answer = deferred();
    books.answer = () => answer.promise;
    return { books, answer, list: (await open(options)).get(books.provider) };
  }

  test("isn't fetched while it is younger than staleTime", async () => {
    const { books, list } = await reopenedAfter(29_000);
    list.subscribe(() => {});
    await until(() => expect(list.state.data).toBe("saved"));
    await settle();
    expect(books.requests).toBe(1);
  });

  test("is shown, and fetched again, once it is older", async () => {
    const { books, answer, list } = await reopenedAfter(31_000);
    list.subscribe(() => {});
    await until(() => expect([list.state.data, books.requests]).toEqual(["saved", 2]));
    answer.resolve("new");
    await until(() => expect(list.state.data).toBe("new"));
  });

  test("is given to a loader, which doesn't wait for the network", async () => {
    const { books, list } = await reopenedAfter(31_000);
    expect(await ensure(list)).toBe("saved");
    await until(() => expect(books.requests).toBe(2));
  });
});

test("the outbox waits while the app says that it is offline", async () => {
  const action = jest.fn();
  const handlers = { add: { action } };
  setAppState({ online: false });
  const send = outbox({
    name: unique("edits"),
    storage: memoryStorage(),
    scope: newPage(),
    handlers,
  });
  send.add("Emma");
  await until(() => expect(send.pending.state.data).toHaveLength(1));
  await settle();
  expect(action).not.toHaveBeenCalled();
  setAppState({ online: true });
  await until(() => expect(action).toHaveBeenCalledTimes(1));
});
