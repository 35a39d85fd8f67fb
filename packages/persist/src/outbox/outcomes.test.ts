import { activity, deserialize, entity } from "@headwater/core";
import { syncTabs } from "@headwater/persist";
import { NOTHING, outboxTabs } from "../../test/outbox-tabs";
import { counted } from "../../test/support";

const { browser, wait, setUp } = outboxTabs();

test("an entry's write is named after its outbox and its handler", async () => {
  const { open, name } = setUp();
  const { add, scope } = await open();
  await add("a");
  expect(scope.get(activity).state.data.writes).toMatchObject([{ name: `${name}.add` }]);
});

test("confirm runs only in the tab that sent the entry, and the other fetches again", async () => {
  const { open, accept, list } = setUp();
  const confirm = jest.fn((edit, answer) => edit(list.provider, (items) => [...items, answer]));
  const tabs = [await open({ handler: { confirm } }), await open({ handler: { confirm } })];
  await tabs[0].add("a");
  list.answer = () => ["fetched"];
  await accept("answered");
  expect(tabs.map(({ shown }) => shown().list)).toEqual([["answered"], ["fetched"]]);
  expect(confirm).toHaveBeenCalledTimes(1);
});

test("tabs that share their cleans all give a delivery's clean the same stamp", async () => {
  const { open, accept, name } = setUp();
  const tabs = [await open(), await open()];
  for (const { scope } of tabs) syncTabs({ channel: name, scope });
  await tabs[0].add("a");
  // With more to send, the first tab keeps the lock, so the second learns of "a" from the notice.
  await tabs[0].add("b");
  await accept();
  await wait(1000);
  const { at } = browser.posted.find(({ event }) => event === "sent");
  const stamps = browser.posted
    .filter((message) => typeof message === "string")
    .flatMap((message) => deserialize(message).cleans ?? [])
    .map((clean) => clean.at);
  expect(new Set(stamps)).toEqual(new Set([at]));
});

test("a stored entry whose cleans now throws is still listed when it is refused", async () => {
  const { open, plant, refuse } = setUp();
  plant("a", 1);
  const { shown, errors } = await open({ handler: { cleans: () => JSON.parse("{") } });
  await refuse(409);
  expect(shown()).toEqual({ ...NOTHING, failed: ["a"] });
  expect(errors).toMatchObject([{ name: "SyntaxError" }]);
});

test("to discard an id that isn't in the outbox does nothing", async () => {
  const { add, send, shown } = await setUp().open();
  await add("a");
  await send.discard("unknown");
  expect(shown().pending).toEqual(["a"]);
});

describe("an entry that is discarded while it is being sent", () => {
  async function discarded(options?) {
    const app = setUp();
    const tab = await app.open(options);
    await tab.send.discard(await tab.add("a"));
    await wait();
    return { ...app, ...tab };
  }

  test("has its data fetched again if the server takes it, and isn't confirmed", async () => {
    const confirm = jest.fn();
    const { accept, list, shown, errors } = await discarded({ handler: { confirm } });
    list.answer = () => ["A"];
    await accept("answered");
    expect([shown().list, confirm.mock.calls, errors]).toEqual([["A"], [], []]);
  });

  test("doesn't come back if the server refuses it", async () => {
    const { refuse, shown, storage, errors } = await discarded();
    await refuse(409);
    expect([shown(), storage.texts.size, errors]).toEqual([NOTHING, 0, []]);
  });

  test("doesn't make the next entry wait for its retry", async () => {
    const { add, refuse, sent } = await discarded({ retryDelay: 60_000 });
    await add("b");
    await refuse(503);
    expect(sent()).toEqual(["a", "b"]);
  });
});

test("a record that a discarded entry may have removed is shown, and fetched again", async () => {
  const { open, refuse } = setUp();
  const books = counted(() => [{ id: 1 }]);
  const book = entity({ key: ({ id }) => id, in: [books.provider] });
  const optimistic = (edit, id) => edit.remove(book.byId(id));
  const { add, send, scope, errors } = await open({ handler: { optimistic }, retryDelay: 60_000 });
  const twin = scope.get(books.provider);
  twin.subscribe(() => {});
  await wait();
  const id = await add(1);
  await refuse(503);
  expect(twin.state.data).toEqual([]);
  books.answer = () => new Promise(() => {});
  await Promise.all([send.discard(id), wait()]);
  expect([twin.state.data, books.requests, errors]).toEqual([[{ id: 1 }], 2, []]);
});
