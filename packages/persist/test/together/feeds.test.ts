import { entity, paginate, write } from "@headwater/core";
import { persist } from "@headwater/persist";
import { counted, deferred, pages, settle, stoppedClock, testStorage, unique } from "../support";

const openPage = pages();

/** A saved feed of two pages, each of one row, which a page has loaded and is subscribed to. */
async function savedFeed() {
  const titles = ["a", "b", "c"];
  // A fetch in the very millisecond of a clean isn't trusted after a reload.
  const advance = stoppedClock();
  const source = counted(({ at = 0 }) => (advance(5), [{ id: at, title: titles[at] }]));
  const feed = paginate(source.provider, {
    id: unique("feed"),
    next: ([{ id }]) => (id < 2 ? { at: id + 1 } : undefined),
  });
  const rows = entity({ key: ({ id }) => id, in: [feed] });
  const storage = testStorage();

  async function open() {
    const scope = openPage();
    const saved = persist({ storage, scope });
    await saved.ready;
    const shown = () =>
      scope
        .get(feed)
        .state.data?.flat()
        .map(({ title }) => title);
    return { scope, saved, shown, feed: scope.get(feed) };
  }
  const page = await open();
  page.feed.subscribe(() => {});
  await page.feed.read();
  await page.feed.readMore();
  await page.saved.flush();

  const rename = (row) => (row.id === 1 ? { ...row, title: "draft" } : row);
  const edits = {
    feed: (edit) => edit(feed, (all) => all.map((rows) => rows.map(rename))),
    page: (edit) => edit(source.provider.query({ at: 1 }), (rows) => rows.map(rename)),
    entity: (edit) => edit(rows.byId(1), rename),
  };
  async function startWrite(target) {
    const answer = deferred();
    write(() => answer.promise, { scope: page.scope, optimistic: edits[target] }).catch(() => {});
    await settle();
    return answer;
  }
  async function reload() {
    await settle();
    await page.saved.stop();
    const next = await open();
    const seen = [];
    next.feed.subscribe(() => seen.push(next.shown()));
    await settle();
    return { ...next, seen };
  }
  return { ...page, titles, source, storage, startWrite, reload };
}

describe.each(["feed", "page", "entity"])("with an optimistic edit of the %s", (target) => {
  test("a reload during the write shows the saved pages without it", async () => {
    const { shown, startWrite, reload, storage } = await savedFeed();
    await startWrite(target);
    expect(shown()).toEqual(["a", "draft"]);
    const next = await reload();
    expect([...storage.texts.values()].join()).not.toContain("draft");
    expect(next.seen[0]).toEqual(["a", "b"]);
    expect(next.shown()).toEqual(["a", "b"]);
  });

  test("a page that is added meanwhile survives the rollback and a reload", async () => {
    const { feed, shown, startWrite, reload } = await savedFeed();
    const answer = await startWrite(target);
    await feed.readMore();
    expect(shown()).toEqual(["a", "draft", "c"]);
    answer.reject(new Error("No"));
    const next = await reload();
    expect([shown(), next.shown()]).toEqual([
      ["a", "b", "c"],
      ["a", "b", "c"],
    ]);
  });

  test("what the server made of it is saved, and the feed goes on from there", async () => {
    const { titles, source, startWrite, reload } = await savedFeed();
    const answer = await startWrite(target);
    titles[1] = "B";
    answer.resolve();
    await settle();
    const { requests } = source;
    const next = await reload();
    await next.feed.readMore();
    expect(next.shown()).toEqual(["a", "B", "c"]);
    expect(source.requests).toBe(requests + 1);
  });

  test("a reload between the success and the next read doesn't trust the old page", async () => {
    const { titles, source, startWrite, reload } = await savedFeed();
    const answer = await startWrite(target);
    const { answer: serve } = source;
    const outage = deferred();
    source.answer = (query) => outage.promise.then(() => serve(query));
    titles[1] = "B";
    answer.resolve();
    const next = await reload();
    outage.resolve();
    await settle();
    expect(next.shown()).toEqual(["a", "B"]);
  });

  test("a logout leaves nothing saved, though the write succeeds after it", async () => {
    const { scope, source, startWrite, reload } = await savedFeed();
    const answer = await startWrite(target);
    source.answer = () => deferred().promise;
    scope.reset();
    answer.resolve();
    expect((await reload()).shown()).toBeUndefined();
  });
});

test("a logout during a slow restore keeps the saved feed from showing", async () => {
  const first = await savedFeed();
  await first.saved.stop();
  const disk = deferred();
  first.storage.before = (method) => method === "get" && disk.promise;
  const scope = openPage();
  const saved = persist({ storage: first.storage, scope });
  await settle();
  scope.reset();
  disk.resolve();
  await saved.ready;
  expect(scope.get(first.feed).state.data).toBeUndefined();
});
