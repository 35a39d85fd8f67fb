import {
  createScope,
  derive,
  ensure,
  entity,
  paginate,
  providers,
  select,
  write,
} from "@headwater/core";
import { begin } from "../../test/support/begin-write";
import { flush, isolateTests, manual, served, shown } from "../../test/support/manual";

isolateTests();

const rows = (...ids) => ids.map((id) => ({ id }));
const idsOf = ({ state }) => state.data.flat().map(({ id }) => id);
const key = ({ id }) => id;

/** One family serves the list and each record, as a REST origin does. */
async function tracker(scope) {
  const world = { ids: [1, 2, 3], missed: 0 };
  const server = served(({ id }) => {
    if (!id) return rows(...world.ids);
    if (world.ids.includes(id)) return { id };
    world.missed++;
    throw new Error("404");
  });
  const issues = entity({ key, in: [server.provider] });
  const [list, detail] = [{ all: true }, { id: 2 }].map((query) => server.provider.query(query));
  const seen = [list, detail].map((each) => shown(scope?.get(each) ?? each));
  await flush();
  const removing = (id) => ({ scope, optimistic: (edit) => edit.remove(issues.byId(id)) });
  return Object.assign(world, { server, issues, list, detail, seen, removing });
}

describe("edit.remove", () => {
  test("takes the row out of the lists, and a failure gives back the very same data", async () => {
    const { list, detail, removing } = await tracker();
    const before = list.state.data;
    const pending = begin(removing(2));
    expect([idsOf(list), detail.state.data]).toEqual([[1, 3], { id: 2 }]);
    await pending.fail();
    expect(list.state.data).toBe(before);
  });

  test("cleans the lists on success, and not the record's own provider", async () => {
    const world = await tracker();
    world.ids = [1, 3, 4];
    await begin(world.removing(2)).succeed();
    expect(world.seen[0].slice(2)).toEqual([rows(1, 3), rows(1, 3, 4)]);
    expect(world.missed).toBe(0);
  });

  test("comes and goes independently of other rows' removals and edits", async () => {
    const { list, issues, removing } = await tracker();
    const [first, second] = [begin(removing(1)), begin(removing(2))];
    const third = begin({
      optimistic: (edit) => edit(issues.byId(3), (row) => ({ ...row, n: 1 })),
    });
    expect(list.state.data).toEqual([{ id: 3, n: 1 }]);
    await first.fail();
    expect(list.state.data).toEqual([{ id: 1 }, { id: 3, n: 1 }]);
    await third.fail();
    expect(list.state.data).toEqual(rows(1, 3));
    await second.fail();
    expect(list.state.data).toEqual(rows(1, 2, 3));
  });

  test("reaches nested lists and repeated rows, and leaves a record that is a field", async () => {
    const { provider } = served({ groups: [{ lead: { id: 1 }, all: rows(1, 2, 1) }] });
    const people = entity({
      key,
      in: ["groups.lead", "groups.all"].map((path) => [provider, path]),
    });
    await provider.read();
    begin({ optimistic: (edit) => edit.remove(people.byId("1")) });
    expect(provider.state.data).toEqual({ groups: [{ lead: { id: 1 }, all: rows(2) }] });
  });

  test("reaches a list that loads during the write, or whose fetch began before its end", async () => {
    const { provider, answer } = manual();
    const books = entity({ key, in: [provider] });
    const pending = begin({ optimistic: (edit) => edit.remove(books.byId(1)) });
    const [during, after] = [1, 2].map((n) => shown(provider.query({ n })));
    await answer(0, rows(1, 2));
    await pending.succeed();
    await answer(1, rows(1, 2));
    expect([during, after]).toEqual([0, 1].map(() => [undefined, rows(2)]));
    // The server has the last word: a later fetch may bring it back.
    await answer(2, rows(1, 2));
    expect(during.at(-1)).toEqual(rows(1, 2));
  });

  test("works on a feed's pages, and shows no row twice when offsets have moved", async () => {
    const ids = [1, 2, 3, 4, 5];
    const pages = served(({ page = 0 }) => rows(...ids.slice(2 * page, 2 * page + 2)));
    const feed = paginate(pages.provider, {
      first: { page: 0 },
      next: (_, all) => ({ page: all.length }),
    });
    const posts = entity({ key, in: [feed] });
    const seen = shown(feed);
    await feed.read();
    await feed.readMore();
    const options = { optimistic: (edit) => edit.remove(posts.byId(2)) };
    const refused = begin(options);
    expect(idsOf(feed)).toEqual([1, 3, 4]);
    await refused.fail();
    expect(idsOf(feed)).toEqual([1, 2, 3, 4]);
    seen.length = 0;
    ids.splice(1, 1);
    await begin(options).succeed();
    expect(seen.map((all) => all.flat().map(key).join())).toEqual(["1,3,4", "1,3,4,5"]);
  });

  test("in confirm too, a delete costs no fetch", async () => {
    const { server, list, removing } = await tracker();
    await begin({ ...removing(2), confirm: removing(2).optimistic }).succeed();
    expect([idsOf(list), server.reads]).toEqual([[1, 3], 2]);
  });

  test("refuses a provider that isn't an entity's record", async () => {
    const { provider } = served([], { id: "books" });
    const done = write(() => {}, { optimistic: (edit) => edit.remove(provider) });
    await expect(done).rejects.toThrow(`in "books": edit.remove needs an entity's byId(id)`);
  });
});

describe("removes", () => {
  test.each([
    ["the default scope", () => undefined],
    ["another scope", createScope],
  ])("empties a subscribed provider though cleans names its parent, in %s", async (_, make) => {
    const scope = make();
    const world = await tracker(scope);
    const [list, detail] = [world.list, world.detail].map((each) => scope?.get(each) ?? each);
    world.ids = [1, 3];
    const options = { removes: [world.detail], cleans: [world.server.provider] };
    await begin({ ...world.removing(2), ...options }).succeed();
    expect(detail.state).toEqual({ loaded: false, loading: false, error: null, data: undefined });
    expect([idsOf(list), world.missed]).toEqual([[1, 3], 0]);
    await expect(detail.read()).rejects.toThrow("404");
  });

  test("a selector over it doesn't fetch it again, nor does a later edit of the record", async () => {
    const world = await tracker();
    const title = select(async ({ get }) => (await get(world.detail)).id);
    shown(title);
    await flush();
    world.ids = [1, 3];
    await begin({ removes: [world.detail] }).succeed();
    await begin({ optimistic: (edit) => edit(world.issues.byId(2), (row) => row) }).succeed();
    expect([title.state.data, title.state.error, world.missed]).toEqual([undefined, null, 0]);
  });

  describe.each([
    ["a derive", ({ detail }) => derive(({ get }) => ({ ...get(detail) }))],
    [
      "a derive that also joins the list",
      ({ detail, list }) => derive(({ get }) => get([detail, list])),
    ],
    [
      "a derive over a derive",
      ({ detail, list }) => {
        const inner = derive(({ get }) => get([detail, list]));
        return derive(({ get }) => [get(inner)]);
      },
    ],
    ["a select", ({ detail }) => select(async ({ get }) => ({ ...(await get(detail)) }))],
    [
      "a derive over a select",
      ({ detail }) => {
        const inner = select(({ get }) => get(detail));
        return derive(({ get }) => [get(inner)]);
      },
    ],
  ])("%s over it", (_, make) => {
    test.each(["before the delete", "as the delete succeeds", "after the delete"])(
      "that was left %s never shows the record again",
      async (when) => {
        const world = await tracker();
        const page = make(world);
        const leave = page.subscribe(() => {});
        await page.read();
        if (when === "before the delete") leave();
        world.ids = [1, 3];
        await write(async () => {}, { removes: [world.detail], cleans: [world.list] });
        if (when === "as the delete succeeds") leave();
        await flush();
        leave();
        await flush();

        world.list.cleanCache();
        await expect(ensure(page)).rejects.toThrow("404");
        const states = [];
        page.subscribe((state) => states.push(state));
        await flush();
        expect(states.filter(({ loaded }) => loaded)).toEqual([]);
        expect(page.state.error.message).toBe("404");
      },
    );
  });

  test("a list that joins each record stays on show while it reloads without that one", async () => {
    const world = await tracker();
    const byId = ({ id }) => world.server.provider.query({ id });
    const table = derive(({ get }) => get(get(world.list).map(byId)));
    await table.read();
    const seen = shown(table);
    world.ids = [1, 3];
    await begin({ removes: [world.detail], cleans: [world.list] }).succeed();
    expect([seen, world.missed]).toEqual([[rows(1, 2, 3), rows(1, 3)], 0]);
  });

  test("an outer write's cleans don't bring back what an inner one has removed", async () => {
    const world = await tracker();
    world.ids = [1, 3];
    const action = async () => void (await write(() => {}, { removes: [world.detail] }));
    await write(action, { cleans: [world.server.provider] });
    await flush();
    expect([idsOf(world.list), world.missed]).toEqual([[1, 3], 0]);
  });

  test("nothing is emptied by a failure, or for the next user", async () => {
    const { detail } = await tracker();
    await begin({ removes: [detail] }).fail();
    expect(detail.state.data).toEqual({ id: 2 });
    const pending = begin({ removes: [detail] });
    providers.reset();
    await flush();
    await pending.succeed();
    expect(detail.state.data).toEqual({ id: 2 });
  });

  test("what isn't a list of providers is refused before the action runs", async () => {
    const action = jest.fn();
    await expect(write(action, { removes: served().provider })).rejects.toThrow("needs a list");
    await expect(write(action, { removes: ["tag"] })).rejects.toThrow("NOT_A_PROVIDER");
    expect(action).not.toHaveBeenCalled();
  });
});

test("a write that ends after a logout wakes nothing that the logout left idle", async () => {
  const { server } = await tracker();
  const pending = begin({ cleans: [server.provider] });
  providers.reset({ refetch: false });
  await pending.succeed();
  expect(server.reads).toBe(2);
});
