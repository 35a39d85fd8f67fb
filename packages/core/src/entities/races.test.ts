import { addPlugin, createScope, entity, hydrate, Selector, write } from "@headwater/core";
import { relayOf } from "@headwater/core/addon";
import { deferred, flush, isolateTests, manual, served, shown } from "../../test/support/manual";

isolateTests();
beforeEach(() => jest.useFakeTimers());

const key = (book) => book.id;
const titled = (title) => ({ id: 1, title });

async function snapshotOf(provider) {
  const scope = createScope();
  await scope.get(provider).read();
  jest.advanceTimersByTime(1);
  return scope.dehydrate();
}

test("a read in flight is newer than a snapshot's copy of its record", async () => {
  const list = served([titled("saved")], { id: "list" }).provider;
  const { provider: detail, answer } = manual();
  entity({ key, in: [list, detail] });
  const snapshot = await snapshotOf(list);
  const read = detail.read();
  hydrate(snapshot);
  await answer(0, titled("fetched"));
  expect(await read).toEqual(titled("fetched"));
  expect(list.state.data).toEqual([titled("fetched")]);
});

test("a hydrated selector takes up the newer record that its source was given", async () => {
  const list = served([titled("saved")], { id: "list" });
  const detail = served(titled("fetched")).provider;
  const title = new Selector(list.provider, (_query, [book]) => book.title, { id: "title" });
  entity({ key, in: [list.provider, detail] });
  const snapshot = await snapshotOf(title);
  await detail.read();
  hydrate(snapshot);
  expect(await title.read()).toBe("fetched");
  expect(list.reads).toBe(1);
});

test("a hydrated selector takes up the record that corrected a shared cache's copy", async () => {
  const list = served([titled("saved")], { id: "list" }).provider;
  const title = new Selector(list, (_query, [book]) => book.title, { id: "title" });
  const book = entity({ key, in: [list] }).byId(1);
  const fetchedAt = Date.now();
  const snapshot = await snapshotOf(title);
  const scope = createScope();
  const [overtaken, cached] = [deferred(), deferred()];
  const answers = [overtaken, cached];
  function read(provider, next) {
    if (provider.id !== "list") return next();
    const answer = answers.shift();
    if (answer === cached) relayOf(provider).date(fetchedAt - 5, fetchedAt);
    return answer.promise;
  }
  addPlugin({ read }, scope);
  scope.get(book).setData(titled("newer"));
  scope.get(list).read();
  scope.get(list).cleanCache();
  scope.get(list).read();
  cached.resolve([titled("saved")]);
  await flush();
  scope.hydrate(snapshot);
  expect(await scope.get(title).read()).toBe("newer");
});

test("a selector keeps its own version of a field that its source was just given", async () => {
  const list = served([]).provider;
  const shouted = new Selector(list, (_query, [{ title }]) => titled(title.toUpperCase()));
  entity({ key, in: [list, shouted] });
  list.setData([titled("Emma")]);
  expect(await shouted.read()).toEqual(titled("EMMA"));
});

test("a change to a record doesn't end a selector's wait for a list that is reloading", async () => {
  const { provider: list, answer } = manual();
  const books = entity({ key, in: [list] });
  const count = new Selector(list, (_query, all) => all.length);
  list.setData([titled("Emma")]);
  list.cleanCache();
  const read = count.read();
  // Past its `readAgainMaxTime`, it takes the first answer that it gets.
  await jest.advanceTimersByTimeAsync(6000);
  books.byId(1).setData(titled("Persuasion"));
  await answer(0, [titled("Persuasion"), { id: 2 }]);
  expect(await read).toBe(2);
});

test("a fetched record doesn't make a selector show the old data of a reloading source", async () => {
  const detail = served(titled("Emma"));
  const { provider: slow, answer } = manual();
  const book = entity({ key, in: [detail.provider] }).byId(1);
  await detail.provider.read();
  const seen = shown(new Selector([book, slow], (_query, [{ title }, age]) => `${title} ${age}`));
  await answer(0, "old");
  slow.cleanCache();
  detail.data = titled("Persuasion");
  detail.provider.cleanCache();
  await detail.provider.read();
  await answer(1, "new");
  expect(seen).toEqual([undefined, "Emma old", "Persuasion new"]);
});

test("a snapshot that includes a pending edit doesn't show it twice", async () => {
  const list = served([{ id: 1, votes: 0 }]).provider;
  const detail = served({ id: 1, votes: 1 }, { id: "detail" }).provider;
  const book = entity({ key, in: [list, detail] }).byId(1);
  await list.read();
  write(() => deferred().promise, {
    optimistic: (edit) => edit(book, (b) => ({ ...b, votes: b.votes + 1 })),
  });
  hydrate(await snapshotOf(detail));
  expect([list.state.data[0].votes, detail.state.data.votes]).toEqual([1, 1]);
});

test("a fetch that includes an edit doesn't double it on a snapshot shown while loading", async () => {
  const { provider: list, answer } = manual({ id: "list" });
  const detail = served({ id: 1, votes: 1 }).provider;
  const book = entity({ key, in: [list, detail] }).byId(1);
  const saving = snapshotOf(list);
  await answer(0, [{ id: 1, votes: 0 }]);
  list.read();
  hydrate(await saving);
  write(() => deferred().promise, {
    optimistic: (edit) => edit(book, (b) => ({ ...b, votes: b.votes + 1 })),
  });
  await detail.read();
  expect(book.state.data.votes).toBe(1);
});

test("setData under an edit that waits for an earlier one doesn't apply it twice", async () => {
  const list = served([{ id: 1, votes: 0 }]).provider;
  const book = entity({ key, in: [list] }).byId(1);
  await list.read();
  const vote = (action) =>
    write(action, { optimistic: (edit) => edit(book, (b) => ({ ...b, votes: b.votes + 1 })) });
  vote(() => deferred().promise);
  await vote(() => {});
  list.setData((rows) => [...rows, { id: 2 }]);
  await flush();
  expect(list.state.data).toEqual([{ id: 1, votes: 2 }, { id: 2 }]);
});
