import { createScope, defaultScope, paginate, Selector, write } from "@headwater/core";
import {
  collectOnce,
  deferred,
  flush,
  isolateTests,
  manual,
  served,
} from "../../test/support/manual";

isolateTests();

const next = (page) => page.next && { at: page.next };

test("a feed that was cleaned while it loaded doesn't fetch its pages a third time", async () => {
  const { provider, calls, answer } = manual();
  const feed = paginate(provider, { next });
  feed.read();
  feed.cleanCache();
  await answer(0, { name: "old" });
  await answer(1, { name: "new" });
  const read = feed.read();
  await flush();
  expect(calls).toHaveLength(2);
  expect(await read).toEqual([{ name: "new" }]);
});

test("a clean reaches a selector while its feed reloads after its cacheTime", async () => {
  jest.useFakeTimers();
  const source = served({ name: "old" });
  const feed = paginate(source.provider, { next, cacheTime: 100 });
  const name = new Selector(feed, (_query, pages) => pages[0].name);
  await name.read();
  jest.advanceTimersByTime(100);
  feed.read();
  source.data = { name: "new" };
  source.provider.cleanCache();
  await flush();
  expect(await name.read()).toBe("new");
});

test("a reset from a subscriber ends the readMore that told it", async () => {
  const scope = createScope();
  const feed = scope.get(paginate(served({ next: "b" }).provider, { next }));
  await feed.read();
  let resets = 0;
  feed.subscribe(({ loading }) => loading && !resets++ && scope.reset());
  await expect(feed.readMore()).rejects.toMatchObject({ name: "AbortError" });
});

describe("a feed follows a page's new cursor", () => {
  async function twoPages() {
    jest.useFakeTimers();
    const server = { cursor: "b" };
    const page = ({ at = "a" }) => ({ at, next: at === "a" ? server.cursor : undefined });
    const source = served(page, { id: "pages" }).provider;
    const feed = paginate(source, { next });
    await feed.read();
    await feed.readMore();
    server.cursor = "c";
    return { source, names: async () => (await feed.read()).map(({ at }) => at) };
  }

  test("when the page was fetched again, and then set", async () => {
    const { source, names } = await twoPages();
    source.cleanCache();
    await source.read();
    source.setData((page) => ({ ...page, seen: true }));
    expect(await names()).toEqual(["a", "c"]);
  });

  test("when a snapshot's feed was made from an older fetch of the page", async () => {
    jest.useFakeTimers();
    const source = served(({ at = "a" }) => ({ at, next: at === "a" ? cursor : undefined }), {
      id: "pages",
    }).provider;
    const feed = paginate(source, { next, id: "feed" });
    const elsewhere = createScope();
    let cursor = "b";
    await elsewhere.get(feed).read();
    jest.advanceTimersByTime(1);
    cursor = "c";
    await feed.read();
    jest.advanceTimersByTime(1);
    await elsewhere.get(feed).readMore();
    defaultScope.hydrate(elsewhere.dehydrate());
    expect((await feed.read()).map(({ at }) => at)).toEqual(["a", "c"]);
  });

  test("when a write edits a snapshot's page that is shown while it reloads", async () => {
    jest.useFakeTimers();
    const { provider, answer } = manual({ id: "pages" });
    const feed = paginate(provider, { next });
    const elsewhere = createScope();
    feed.read();
    await answer(0, { next: "b" });
    provider.cleanCache();
    feed.read();
    jest.advanceTimersByTime(1);
    elsewhere.get(provider).setData({ next: "c" });
    defaultScope.hydrate(elsewhere.dehydrate());
    write(() => deferred().promise, {
      optimistic: (edit) => edit(provider, (page) => ({ ...page })),
    });
    await flush();
    feed.readMore();
    await flush();
    expect(provider.query({ at: "c" }).state.loading).toBe(true);
  });

  test("when the page was cleaned under a write that failed, fetched again, and set", async () => {
    const { source, names } = await twoPages();
    const reply = deferred();
    const writing = write(() => reply.promise, {
      optimistic: (edit) => edit(source, (page) => ({ ...page })),
    });
    source.cleanCache();
    await names();
    reply.reject(new Error("refused"));
    await writing.catch(() => {});
    await source.read();
    source.setData((page) => ({ ...page, seen: true }));
    expect(await names()).toEqual(["a", "c"]);
  });

  test("when the page came from a snapshot", async () => {
    const { source, names } = await twoPages();
    jest.advanceTimersByTime(1);
    const elsewhere = createScope();
    await elsewhere.get(source).read();
    defaultScope.hydrate(elsewhere.dehydrate());
    expect(await names()).toEqual(["a", "c"]);
  });
});

test("a feed takes a late first page that is being edited, though a newer read has failed", async () => {
  jest.useFakeTimers();
  const { provider, calls, answer } = manual();
  const read = paginate(provider, { next, readAgainMaxTime: 0 }).read();
  jest.advanceTimersByTime(1);
  write(() => deferred().promise, { optimistic: (edit) => edit(provider, (page) => page) });
  provider.cleanCache();
  provider.read();
  calls[1].reject(new Error("down"));
  await answer(0, { name: "late" });
  expect(await read).toEqual([{ name: "late" }]);
});

test("a feed's cacheTime reloads its pages though the date was put back", async () => {
  jest.useFakeTimers();
  const source = served({ name: "old" });
  const feed = paginate(source.provider, { next, cacheTime: 100 });
  await feed.read();
  source.data = { name: "new" };
  jest.setSystemTime(Date.now() - 60_000);
  jest.advanceTimersByTime(101);
  expect(await feed.read()).toEqual([{ name: "new" }]);
});

test("a feed lets go of the pages that a reload has replaced", async () => {
  const source = served({ name: "old" });
  const feed = paginate(source.provider, { next });
  const old = await feed.read().then(([page]) => new WeakRef(page));
  source.data = { name: "new" };
  feed.cleanCache();
  await feed.read();
  await collectOnce();
  expect([old.deref(), feed.state.data]).toEqual([undefined, [{ name: "new" }]]);
});
